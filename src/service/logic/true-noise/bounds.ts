/** From a circuit's names to the engine's bounds, and from those to plain data. */
import type { Circuit } from '../../../engine/circuit/circuit';
import type { Edge } from '../../../engine/circuit/windows';
import { resolveGroups } from '../../../engine/logic/exclusive';
import { GlitchBounds } from '../../../engine/logic/true-noise/bounds';
import type { Activity, LogicBound, Witness } from '../../../engine/logic/true-noise/witness';
import { launchOf } from '../../../engine/windows/launch';
import type { Scenario } from '../../../formats/scenario/scenario';
import { clusterInputs, runsFor, solverFor, victimAmong } from '../../core/solve';

export type Conditions = Pick<Scenario, 'analysis' | 'exclusive'>;

/** With `everyNet`, or on a routed design, the iteration over all nets is reused. The former needs no witnesses. */
export function boundsFor(
  circuit: Circuit,
  { analysis, exclusive }: Conditions,
  net: number,
  everyNet = false,
): GlitchBounds {
  const runs = everyNet || circuit.routed ? runsFor(circuit, analysis) : null;
  const solver = runs?.solver ?? solverFor(circuit, analysis, clusterInputs(circuit, net));
  const { arrivals } = runs?.from(analysis.start) ?? solver.solve(analysis.start);
  return new GlitchBounds(victimAmong(solver, net, arrivals), (each) => launchOf(circuit, each, arrivals), {
    exclusive: resolveGroups(circuit, exclusive).groups,
    boundOnly: everyNet,
  });
}

/** Gives each of `count` searches in turn an equal share of the time that is left. */
export function sharedDeadlines(seconds: number, count: number): () => number {
  const end = performance.now() + 1000 * seconds;
  return () => performance.now() + (end - performance.now()) / Math.max(1, count--);
}

export interface ActivityReport {
  readonly net: string;
  readonly before: 0 | 1;
  readonly after: 0 | 1;
  readonly timesPs: readonly number[];
}

export interface WitnessReport {
  /** The aggressors' harmful edge: `rise` for a bump on a low victim, `fall` for a dip on a high one. */
  readonly edge: Edge;
  readonly noise: number;
  readonly momentPs: number;
  readonly inputs: readonly ActivityReport[];
  readonly victim: ActivityReport;
  /** `countedPs` is the time of the edge that adds `noise`. It is `reversed` if it goes the other way, and undershoots. */
  readonly aggressors: readonly (ActivityReport & {
    readonly countedPs: number | null;
    readonly noise: number;
    readonly reversed?: true;
  })[];
}

export interface BoundReport {
  readonly value: number;
  readonly exact: boolean;
  readonly limit: LogicBound['limit'];
  readonly stepPs: number | null;
  readonly witness: WitnessReport | null;
}

export function boundReport(circuit: Circuit, edge: Edge, { value, limit, step, witness }: LogicBound): BoundReport {
  return {
    value,
    exact: limit === null,
    limit,
    stepPs: step,
    witness: witness && witnessReport(circuit, edge, witness),
  };
}

function witnessReport({ nets }: Circuit, edge: Edge, witness: Witness): WitnessReport {
  const report = ({ net, before, times }: Activity): ActivityReport => ({
    net: nets[net].name,
    before: before ? 1 : 0,
    after: before === (times.length % 2 === 0) ? 1 : 0,
    timesPs: times,
  });
  return {
    edge,
    noise: witness.noise,
    momentPs: witness.moment,
    inputs: witness.inputs.map(report),
    victim: report(witness.victim),
    aggressors: witness.aggressors.map((each) => ({
      ...report(each),
      countedPs: each.counted?.time ?? null,
      noise: each.counted?.harm ?? 0,
      ...(each.counted?.sign === -1 && { reversed: true as const }),
    })),
  };
}
