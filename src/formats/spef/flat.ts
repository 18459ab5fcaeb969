/** Parasitics as a few flat lists. Another thread can send those many times faster than the objects themselves. */
import type { Coupling, Resistor } from '../../engine/circuit/circuit';
import type { ExtractedNet, Parasitics, Pin } from './parasitics';

export interface FlatParasitics extends Omit<Parasitics, 'nets'> {
  readonly integers: Int32Array;
  readonly values: Float64Array;
  readonly names: readonly (string | null)[];
}

export function flatten({ nets, ...rest }: Parasitics): FlatParasitics {
  const integers = [nets.length];
  const values: number[] = [];
  const names: (string | null)[] = [];
  const addPins = (pins: readonly Pin[]): void => {
    integers.push(pins.length);
    for (const { name, isPort, node, load, cell } of pins) {
      names.push(name, cell);
      integers.push(Number(isPort), node);
      values.push(load);
    }
  };
  for (const { name, line, wire, driver, sinks, otherDrivers } of nets) {
    names.push(name);
    integers.push(line, wire.groundCaps.length, wire.resistors.length, wire.couplings.length);
    for (const capacitance of wire.groundCaps) values.push(capacitance);
    for (const { from, to, resistance } of wire.resistors) {
      integers.push(from, to);
      values.push(resistance);
    }
    for (const { node, farNet, farNode, capacitance } of wire.couplings) {
      integers.push(node, farNet, farNode);
      values.push(capacitance);
    }
    [driver ? [driver] : [], sinks, otherDrivers].forEach(addPins);
  }
  return { ...rest, integers: new Int32Array(integers), values: new Float64Array(values), names };
}

export function unflatten({ integers, values, names, ...rest }: FlatParasitics): Parasitics {
  let [i, v, n] = [0, 0, 0];
  const listOf = <Item>(count: number, read: () => Item): Item[] => {
    const list: Item[] = [];
    while (list.length < count) list.push(read());
    return list;
  };
  const value = (): number => values[v++];
  const resistor = (): Resistor => ({ from: integers[i++], to: integers[i++], resistance: values[v++] });
  const coupling = (): Coupling => ({
    node: integers[i++],
    farNet: integers[i++],
    farNode: integers[i++],
    capacitance: values[v++],
  });
  const pin = (): Pin => ({
    name: names[n++] ?? '',
    isPort: integers[i++] === 1,
    node: integers[i++],
    load: values[v++],
    cell: names[n++],
  });
  const net = (): ExtractedNet => {
    const header = i;
    i += 4;
    return {
      name: names[n++] ?? '',
      line: integers[header],
      wire: {
        groundCaps: listOf(integers[header + 1], value),
        resistors: listOf(integers[header + 2], resistor),
        couplings: listOf(integers[header + 3], coupling),
      },
      driver: listOf(integers[i++], pin).at(0) ?? null,
      sinks: listOf(integers[i++], pin),
      otherDrivers: listOf(integers[i++], pin),
    };
  };
  return { ...rest, nets: listOf(integers[i++], net) };
}
