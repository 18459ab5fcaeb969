/** Instances that stay in the flat netlist: cells and gate primitives. */
import { clipped } from '../text/notices';
import { bitsOf, resized } from './bits';
import type { Connection, Instantiation, Module } from './module';
import { Scope, type Bits, type Overrides } from './scope';
import { OPEN, type Pin } from './wiring';

/** What one connection gives the `position`th of `count` instances: its slice, or all of it. */
export function shareOf(bits: Bits, width: number, position: number, count: number): Bits {
  return count > 1 && bits.length === width * count ? bits.slice(position * width, (position + 1) * width) : bits;
}

export function inBits(count: number): string {
  return count === 1 ? '1 bit' : `${count} bits`;
}

export function addPrimitives(scope: Scope, { cell, connections }: Instantiation, names: readonly string[]): void {
  const { wiring } = scope;
  const threeState = cell.includes('if');
  if (threeState ? connections.length !== 3 : connections.length < 2) {
    wiring.fail(`A ${cell} gate needs an output and ${threeState ? 'two inputs' : 'an input'}.`);
  }
  const terminals = connections.map(({ name, value }) => {
    if (name !== null || !value)
      return wiring.fail(`The terminals of a ${cell} gate go by position, and none may be left out.`);
    const bits = bitsOf(scope, value);
    if (bits.length === 1 || bits.length === names.length) return bits;
    return wiring.fail(`A terminal of ${clipped(names[0])} has ${inBits(bits.length)}, but takes ${names.length}.`);
  });
  const outputCount = cell === 'buf' || cell === 'not' ? terminals.length - 1 : 1;
  wiring.countBits(terminals.length * names.length);
  wiring.countInstances((outputCount - 1) * names.length);
  names.forEach((name, position) => {
    const wires = terminals.map((bits) => shareOf(bits, 1, position, names.length)[0]);
    for (let i = 0; i < outputCount; i++) {
      wiring.addPrimitive(i === 0 ? name : `${name}$${i + 1}`, cell, wires[i], wires.slice(outputCount));
    }
  });
}

/** A module of the cell's name, if there is one, gives the order of its ports and the ranges of its buses. */
export function addCells(
  scope: Scope,
  { cell, connections }: Instantiation,
  names: readonly string[],
  stub?: { readonly module: Module; readonly overrides: Overrides },
): void {
  const { wiring } = scope;
  if (!stub && names.length === 1 && addPlainCell(scope, cell, names[0], connections)) return;
  const inner = stub && new Scope(wiring, stub.module, '', stub.overrides);
  const pins = names.map((): Pin[] => []);
  connections.forEach(({ name, value }, order) => {
    if (!value) return;
    const port = name ?? (inner ? portAt(inner, order) : `#${order}`);
    const signal = stub?.module.signals.get(port);
    const declared = signal?.range ? inner?.indicesOf(signal.range) : undefined;
    const known = declared?.length ?? (signal && 1);
    let bits = bitsOf(scope, value, known);
    if (known && bits.length !== known * names.length && scope.literalOf(value)) bits = resized(scope, bits, known);
    const guessed = bits.length % names.length === 0 ? bits.length / names.length : bits.length;
    const width = known ?? guessed;
    if (bits.length !== width && bits.length !== width * names.length) {
      wiring.fail(`Pin ${clipped(port)} of ${clipped(names[0])} takes ${inBits(width)}, but is given ${bits.length}.`);
    }
    wiring.countBits(width * names.length);
    pins.forEach((own, position) => {
      shareOf(bits, width, position, names.length).forEach((net, i) => {
        const index = declared?.[i] ?? (width > 1 ? width - 1 - i : null);
        const counted = !declared && index !== null;
        if (net !== OPEN) own.push(wiring.pin(index === null ? port : `${port}[${index}]`, net, counted));
      });
    });
  });
  names.forEach((name, position) => wiring.addInstance(name, cell, false, pins[position]));
}

/** A short cut for the usual cell, each of whose named pins is given one declared wire. */
function addPlainCell(scope: Scope, cell: string, name: string, connections: readonly Connection[]): boolean {
  const pins = scope.plainPins.get(connections) ?? plainPinsOf(scope, connections);
  if (!pins) return false;
  scope.plainPins.set(connections, pins);
  scope.wiring.countBits(pins.length);
  scope.wiring.addInstance(name, cell, false, pins);
  return true;
}

function plainPinsOf(scope: Scope, connections: readonly Connection[]): Pin[] | null {
  const wires: number[] = [];
  for (let k = 0; k < connections.length; k++) {
    const { name, value } = connections[k];
    const bits = value?.kind === 'name' ? scope.declared(value.name) : undefined;
    if (name === null || bits?.length !== 1) return null;
    wires.push(bits[0]);
  }
  return connections.map(({ name }, k) => scope.wiring.pin(name ?? '', wires[k]));
}

function portAt({ module, wiring }: Scope, order: number): string {
  return module.ports.at(order)?.name ?? wiring.fail(`${clipped(module.name)} has only ${module.ports.length} ports.`);
}
