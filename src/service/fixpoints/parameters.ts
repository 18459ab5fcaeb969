/** The numbers of a circuit that can be swept: list them, read them, and make the circuit with another value. */
import { neighboursOf, type Circuit, type Net } from '../../engine/circuit/circuit';
import { eitherEdge, happens, shifted } from '../../engine/circuit/windows';

export interface Parameter {
  /** `arrival:NET`, `resistance:NET`, `delay:NET`, or `coupling:NET|NET` with the names in sorted order. */
  readonly key: string;
  readonly kind: 'arrival' | 'resistance' | 'delay' | 'coupling';
  readonly label: string;
  readonly unit: 'ps' | 'Ω' | 'fF';
  /** The net, and for a coupling the other one too. */
  readonly nets: readonly number[];
  readonly names: readonly string[];
  /** An input window's early end, the rising resistance, a gate's shortest delay, or a pair's total capacitance. */
  readonly value: number;
}

const UNITS = { arrival: 'ps', resistance: 'Ω', delay: 'ps', coupling: 'fF' } as const;
const NOUNS = { arrival: 'input', resistance: 'driver', delay: 'gate delay', coupling: 'coupling' };

/** Those of the given nets, and the couplings among them. */
export function listParameters(circuit: Circuit, among: readonly number[]): Parameter[] {
  const make = (kind: Parameter['kind'], nets: number[], value: number): Parameter => {
    const names = nets.map((net) => circuit.nets[net].name).sort();
    const label = `${names.join('–')} ${NOUNS[kind]}`;
    return { key: `${kind}:${names.join('|')}`, kind, label, unit: UNITS[kind], nets, names, value };
  };
  return among.flatMap((net) => {
    const { input, arcs, driver, timebase, gate } = circuit.nets[net];
    const window = eitherEdge(input);
    const delays = arcs.map((arc) => arc.minDelay);
    const pairs = neighboursOf(circuit, net).filter((other) => other.net > net && among.includes(other.net));
    return [
      ...(happens(window) && timebase >= 0 && Number.isFinite(window.early)
        ? [make('arrival', [net], window.early)]
        : []),
      ...(arcs.length > 0 ? [make('delay', [net], Math.min(...delays))] : []),
      // A sized gate's resistance follows from its size.
      ...(gate ? [] : [make('resistance', [net], 1000 * driver.rise.resistance)]),
      ...pairs.map((other) => make('coupling', [net, other.net], other.capacitance)),
    ];
  });
}

/** Times shift together, and resistances and capacitors scale together. Other nets keep their identity. */
export function withParameter(circuit: Circuit, parameter: Parameter, value: number): Circuit {
  const nets = circuit.nets.map((net, index) => {
    if (!parameter.nets.includes(index)) return net;
    return { ...net, ...changeOf(net, index, parameter, value) };
  });
  return { ...circuit, nets };
}

function changeOf(net: Net, index: number, parameter: Parameter, value: number): Partial<Net> {
  const [shift, scale] = [value - parameter.value, value / parameter.value];
  switch (parameter.kind) {
    case 'arrival':
      return { input: { rise: shifted(net.input.rise, shift), fall: shifted(net.input.fall, shift) } };
    case 'delay':
      return {
        arcs: net.arcs.map((arc) => ({ ...arc, minDelay: arc.minDelay + shift, maxDelay: arc.maxDelay + shift })),
      };
    case 'resistance': {
      const scaled = (old: number): number => (parameter.value > 0 ? old * scale : value / 1000);
      const [rise, fall] = [net.driver.rise, net.driver.fall].map((drive) => ({
        ...drive,
        resistance: scaled(drive.resistance),
        holdingResistance: scaled(drive.holdingResistance),
      }));
      return { driver: { rise, fall } };
    }
    case 'coupling': {
      const other = parameter.nets.find((each) => each !== index);
      const couplings = net.wire.couplings
        .map((each) => (each.farNet === other ? { ...each, capacitance: each.capacitance * scale } : each))
        .filter(({ capacitance }) => capacitance > 0);
      return { wire: { groundCaps: net.wire.groundCaps, resistors: net.wire.resistors, couplings } };
    }
  }
}
