/** A netlist joined to its library and its wires. Nets are indexed as in the circuit. */
import type { Wire } from '../../circuit/circuit';
import type { Cell } from '../library';
import type { InstancePins } from './instance-pins';

export interface LinkedDesign {
  /** Those of the parasitics first, in their order. */
  readonly nets: readonly LinkedNet[];
  readonly instances: readonly LinkedInstance[];
}

export interface LinkedInstance {
  readonly name: string;
  /** Null if no library has it. */
  readonly cell: Cell | null;
  /** An output's `sink` is 0. */
  readonly pins: InstancePins;
}

export interface LinkedNet {
  readonly name: string;
  readonly wire: Wire;
  /** Several on a three-state bus, and none if it floats or is tied. A bidirectional pin is a sink as well. */
  readonly drivers: readonly Terminal[];
  /** At least one. */
  readonly sinks: readonly Terminal[];
  readonly tied: boolean | null;
}

export const PORT = -1;
/** A pin that only the parasitics know, or the end of a wire that leads nowhere. */
export const STRAY = -2;

export interface Terminal {
  /** `instance:PIN`, or a port's name. */
  readonly name: string;
  /** An index into the instances, PORT or STRAY. */
  readonly instance: number;
  readonly pin: string;
  node: number;
  /** The load that the parasitics state. It stands in where the library has none. */
  statedLoad: number;
  /** The pin adds no capacitance: the wire's already hold it, or the wire does not reach it. */
  weightless: boolean;
}

/** Takes one line of the import report. `kind` heads the list of names. */
export type Report = (kind: string, name: string) => void;

export function terminal(name: string, instance: number, pin: string): Terminal {
  return { name, instance, pin, node: 0, statedLoad: 0, weightless: false };
}

export function cellAt({ instances }: LinkedDesign, { instance }: Terminal): Cell | null {
  return instance < 0 ? null : instances[instance].cell;
}
