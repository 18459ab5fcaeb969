/**
 * Several intervals for each net, one for each clock phase or group of paths (Avot et al., "Use of Multi-Phase
 * Stability Intervals to handle Crosstalk with the Timing Analyzer HiTAS"). The paper's delay loop is the window iteration.
 */
import type { Circuit } from '../../circuit/circuit';
import { byEdge, union } from '../../circuit/stretches';
import { ALWAYS, type Edge } from '../../circuit/windows';
import type { Arrivals } from '../arrivals';
import { visitFanIn } from '../launch';
import type { Aggressors, WindowModel } from '../window-model';
import { arrivalStretches, launchStretches, packEdges, writeSpans, type GapEvaluator } from './gap-state';
import { linkedNets, StressedEdge } from './observable';

export function stressedEdges(
  circuit: Circuit,
  net: number,
  arrivals: Arrivals,
  aggressors: Aggressors = 'windows',
): Record<Edge, StressedEdge> {
  const windows = linkedNets(circuit, net).map((other) =>
    aggressors === 'windows'
      ? arrivalStretches(circuit, other, arrivals)
      : byEdge(() => (aggressors === 'always' ? [ALWAYS] : [])),
  );
  return byEdge((edge) => new StressedEdge(circuit, net, edge, windows));
}

export const stabilityIntervalsModel: WindowModel = {
  id: 'stability-intervals',
  title: 'Stability intervals',
  summary:
    'Several intervals for each net. Only an aggressor that meets an interval’s first or last slope adds delay. An estimate, not a bound.',
  prepare: (circuit): GapEvaluator => ({
    launches: (net, arrivals) => launchStretches(circuit, net, arrivals),
    intervals: (net, arrivals) => arrivalStretches(circuit, net, arrivals),
    evaluate(net, arrivals, aggressors, slots) {
      const stressed = stressedEdges(circuit, net, arrivals, aggressors);
      const launches = launchStretches(circuit, net, arrivals);
      const ends = byEdge((edge) =>
        launches[edge].map((interval) => ({
          first: stressed[edge].endOf(interval, 'early').arrivals,
          last: stressed[edge].endOf(interval, 'late').arrivals,
        })),
      );
      const bySink = circuit.nets[net].sinks.map((_, sink) =>
        byEdge((edge) => union(ends[edge].map(({ first, last }) => ({ early: first[sink], late: last[sink] })))),
      );
      writeSpans(bySink, slots);
      return packEdges(bySink);
    },
    visitInputs(net, visit) {
      visitFanIn(circuit, net, visit);
      for (const other of linkedNets(circuit, net)) visit(other);
    },
  }),
};
