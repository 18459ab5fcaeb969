/** What crosstalk adds to one stage, for an edge that leaves its driver at a given time. */
import type { Circuit } from '../../circuit/circuit';
import { isCoupled } from '../../circuit/flat-wire';
import type { Edge } from '../../circuit/windows';
import { SAME_ANSWER } from '../../fixpoints/iteration';
import { EDGE_OFFSET, SLOT, type Arrivals } from '../../windows/arrivals';
import { writeLaunch } from '../../windows/launch';
import { quietModel } from '../../windows/models/waveform';
import { RoutedVictim } from '../../windows/routed-noise';
import { Victim } from '../../windows/victim';
import type { WindowModel } from '../../windows/window-model';
import type { Side } from '../sides';

/** Settled arrivals and the model that they settled under, or null for quiet aggressors. */
export type Crosstalk = { readonly arrivals: Arrivals; readonly model: Pick<WindowModel, 'id' | 'isBound'> } | null;

export const SIDES: readonly Side[] = ['early', 'late'];

/** Times this sign grow as they get worse. */
export function signOf(side: Side): 1 | -1 {
  return side === 'late' ? 1 : -1;
}

/** Where a time sits in a slot. */
export function columnOf(edge: Edge, side: Side): number {
  return (edge === 'rise' ? 0 : EDGE_OFFSET.fall) + (side === 'late' ? 1 : 0);
}

/** Changes of delay are signed: a slowdown on the late side, a speedup on the early one. */
export class StageNoise {
  private readonly arrivals: Arrivals | null;
  private readonly followsWaveforms: boolean;
  private readonly window = new Float64Array(SLOT);
  private net = -1;
  private victim: RoutedVictim | null = null;

  constructor(
    private readonly circuit: Circuit,
    crosstalk: Crosstalk,
  ) {
    this.arrivals = crosstalk && crosstalk.model.id !== quietModel.id ? crosstalk.arrivals : null;
    this.followsWaveforms = crosstalk?.model.isBound === true;
  }

  /** Under the arrivals' own model. Without a launch, it is that of the window's edge. */
  change(net: number, sink: number, edge: Edge, side: Side, launch?: number): number {
    const { arrivals } = this;
    if (!arrivals) return 0;
    this.turnTo(net, arrivals);
    const column = columnOf(edge, side);
    const windowEdge = this.window[column];
    const elsewhere = launch !== undefined && this.followsWaveforms && Math.abs(launch - windowEdge) > SAME_ANSWER;
    const quiet = windowEdge + quietDelay(this.circuit, net, sink, edge, side);
    const change = arrivals.times[arrivals.sinkIndex(net, sink) + column] - quiet;
    if (elsewhere || !Number.isFinite(change)) return this.aligned(net, sink, edge, side, launch ?? 0);
    return signOf(side) * change > ROUNDING ? change : 0;
  }

  /** From the waveforms, with each aggressor at its worst within its settled window. */
  aligned(net: number, sink: number, edge: Edge, side: Side, launch: number): number {
    if (!this.arrivals || !isCoupled(this.circuit.nets[net].wire)) return 0;
    this.turnTo(net, this.arrivals);
    const victim = (this.victim ??= new RoutedVictim(this.circuit, net, this.arrivals));
    return victim.change(sink, columnOf(edge, side), launch);
  }

  /** A net among the settled windows, for its whole waveforms. Null if it meets no noise. */
  victimOf(net: number): Victim | null {
    const { arrivals, circuit } = this;
    return arrivals && isCoupled(circuit.nets[net].wire) ? new Victim(circuit, net, arrivals) : null;
  }

  private turnTo(net: number, arrivals: Arrivals): void {
    if (net === this.net) return;
    this.net = net;
    this.victim = null;
    writeLaunch(this.circuit, net, arrivals, this.window);
  }
}

const ROUNDING = 1e-9;

/** From a net's source to one of its sinks. */
export function quietDelay(circuit: Circuit, net: number, sink: number, edge: Edge, side: Side): number {
  const { delay } = circuit.nets[net].sinks[sink];
  if (!delay) return 0;
  // Reading by a key that varies is several times slower.
  const { early, late } = edge === 'rise' ? delay.rise : delay.fall;
  return side === 'late' ? late : early;
}
