/**
 * The one circuit model. Drawings and imported files compile to it, and every method reads it.
 * It is read-only and indexed by position; results live apart from it. Units are ps, fF and kΩ,
 * so R·C is in ps, and a voltage is a fraction of the supply.
 */
import { NEIGHBOUR } from './flat-layout';
import { flatWire } from './flat-wire';
import type { Logic } from './logic';
import type { GateDrive } from './output-stage';
import type { Gate } from './sized-gates/gate';
import type { Table } from './table';
import type { Edge, EdgeWindows, Interval } from './windows';
import type { Wire } from './wire';

export type { Coupling, Resistor, Wire } from './wire';

export interface Circuit {
  readonly nets: readonly Net[];
  readonly timebases: readonly Timebase[];
  /** Only for display and export. */
  readonly supplyVolts: number;
  /** A design timed from its cell library: every sink has a `delay`, and crosstalk is added to that. */
  readonly routed?: boolean;
  /** Noise meets each `Drive`'s gate, where it has one, instead of its resistor. */
  readonly realGates?: boolean;
  /** How many couplings away an aggressor may be. By default as far as matters. */
  readonly reach?: number;
  /** The id of a drawing's technology preset. */
  readonly technology?: string;
}

/** Windows can be compared only between nets of the same timebase. */
export interface Timebase {
  readonly name: string;
  /** The windows repeat with this period, or happen once if it is null. */
  readonly period: number | null;
  /** Where its clocks are not all present at once: the period in each mode. Each is a multiple of `period`. */
  readonly modePeriods?: readonly number[];
}

/** The timebase of a net whose timing is unknown: it can line up with any neighbour. */
export const ANY_TIME = -1;

export const SINGLE_SHOT: readonly Timebase[] = [{ name: 'inputs', period: null }];

export interface Net {
  readonly name: string;
  readonly wire: Wire;
  readonly driver: Driver;
  /** The sized gate that `driver` was fitted to. `gateOf` gives every net one. */
  readonly gate?: Gate;
  /** At least one. */
  readonly sinks: readonly Sink[];
  /** When the driver's source passes 50% of its own accord. Never, for a net that only its arcs launch. */
  readonly input: EdgeWindows;
  readonly arcs: readonly Arc[];
  /** Its value as a function of other nets, by index. Absent for an input, storage, or a gate that is not known. */
  readonly logic?: Logic<number>;
  /** An index into `timebases`, or ANY_TIME. */
  readonly timebase: number;
  /** Present if a flip-flop or a latch drives the net. */
  readonly storage?: Storage;
  /** Present if it also switches in a way that no window holds. Its `timebase` is then ANY_TIME. */
  readonly untimed?: Untimed;
  /** It is constant only because case analysis says so. */
  readonly heldByCase?: boolean;
  /** Present if some clocks are physically exclusive. */
  readonly modes?: Modes;
}

export interface Untimed {
  readonly cause: 'disabled' | 'asynchronous' | 'release' | 'black-box' | 'loop' | 'unclocked' | 'latch-clocks';
  /** The net where it begins: this one, or one upstream. */
  readonly from: number;
  /** That of the edges that are timed. */
  readonly timebase: number;
}

/** Sets of clocks, with a bit for each. */
export interface Modes {
  /** Those that launch the net. */
  readonly clocks: bigint;
  /** Those that are absent whenever it has a timed edge. */
  readonly excludes: bigint;
}

/** The timebase in which a net is a victim: only its timed edges have a slack to lose. */
export function victimTimebase({ untimed, timebase }: Net): number {
  return untimed?.timebase ?? timebase;
}

/** Whether the aggressor switches only in modes in which the victim does not. */
export function inOtherMode(victim: Net, { modes, untimed }: Net): boolean {
  if (!modes || !victim.modes || untimed) return false;
  return modes.clocks !== 0n && (modes.clocks & ~victim.modes.excludes) === 0n;
}

/** A flip-flop or a transparent latch. Its times are those of the cycle in which it launches its net. */
export interface Storage {
  readonly kind: 'flip-flop' | 'latch';
  /** The name of its clock phase. */
  readonly phase: string;
  /** It is transparent from `opens` to `closes`. For a flip-flop both are its clock edge. */
  readonly opens: number;
  readonly closes: number;
  readonly clockDelay: number;
  /** From data to output, while it is transparent. */
  readonly dataDelay: number;
  readonly setup: number;
  readonly hold: number;
  readonly data: DataPin | null;
  /** The output follows the data's steady state alone, without the transition that leaves reset. */
  readonly steadyState?: boolean;
}

interface DataPin {
  readonly net: number;
  readonly sink: number;
  /**
   * Whole periods, in ps, that take a late or an early arrival at the pin into the cycle that captures it.
   * They differ only where data meant for different cycles share the pin.
   */
  readonly lateShift: number;
  readonly earlyShift: number;
  /** The output rises when the data falls. */
  readonly inverts?: boolean;
}

export interface Sink {
  readonly pin: string;
  readonly node: number;
  readonly load: number;
  /** The inverter chosen for this pin, and what it drives. Its input is part of `load`. */
  readonly receiver?: { readonly size: number; readonly load: number };
  /** From the source's 50% to this pin's, with every coupling grounded, for an early and for a late edge. */
  readonly delay?: EdgeWindows;
}

export type Driver = Readonly<Record<Edge, Drive>>;

/** A saturated ramp behind a resistor. Ramps are 0 to 100% times, bounded so that windows stay monotone. */
export interface Drive {
  readonly resistance: number;
  /** Holds the net at the level that this edge ends on. Glitches see it instead of `resistance`. */
  readonly holdingResistance: number;
  /** For early arrivals, and as an aggressor. */
  readonly fastRamp: number;
  /** For late arrivals. */
  readonly slowRamp: number;
  /** The library cell or the sized gate that the rest was fitted to. */
  readonly gate?: GateDrive;
  /** A library cell's arcs behind the fastest and the slowest edge. */
  readonly fastest?: DrivingArc;
  readonly slowest?: DrivingArc;
}

interface DrivingArc {
  /** Over input slew and load. */
  readonly tables: { readonly delay: Table; readonly slew: Table } | null;
  /** At its input. */
  readonly slew: Interval;
}

/** One way through the net's gate: from an edge at another net's sink to an edge of this net's source. */
export interface Arc {
  readonly fromNet: number;
  readonly fromSink: number;
  readonly fromEdge: Edge;
  readonly toEdge: Edge;
  readonly minDelay: number;
  readonly maxDelay: number;
}

export function symmetricDriver(resistance: number, ramp: number): Driver {
  const drive = { resistance, holdingResistance: resistance, fastRamp: ramp, slowRamp: ramp };
  return { rise: drive, fall: drive };
}

export interface Neighbour {
  readonly net: number;
  readonly capacitance: number;
}

/** The other nets that share a capacitor with this one, most strongly coupled first. */
export function neighboursOf({ nets }: Circuit, net: number): Neighbour[] {
  const { data, neighboursAt, resistorsAt } = flatWire(nets[net].wire);
  const neighbours: Neighbour[] = [];
  for (let at = neighboursAt; at < resistorsAt; at += NEIGHBOUR)
    if (data[at] !== net) neighbours.push({ net: data[at] | 0, capacitance: data[at + 1] });
  return neighbours;
}
