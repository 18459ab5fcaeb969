/** Where a routed net's runs of time slots arrive: the library's quiet delays, and the worst crosstalk at each end. */
import type { Circuit } from '../../circuit/circuit';
import { byEdge, type EdgeStretches } from '../../circuit/stretches';
import type { Edge, Interval } from '../../circuit/windows';
import { EDGE_OFFSET, type Arrivals } from '../arrivals';
import { RoutedVictim } from '../routed-noise';
import { CoarseVictim, type Launches } from '../victim';
import type { Aggressors } from '../window-model';

/** In ps. A change below this is not worth a search among the gaps. */
const NEGLIGIBLE = 1e-3;

/**
 * By sink: one interval for each run. The kernel knows no gaps, so it bounds every run's ends from the aggressors'
 * whole windows. The window's own two ends are also searched with the gaps, and no run can arrive beyond them.
 */
export function routedRuns(
  circuit: Circuit,
  net: number,
  arrivals: Arrivals,
  aggressors: Aggressors,
  launches: Launches,
): EdgeStretches[] {
  const runs = launches(net);
  const whole = aggressors === 'quiet' ? null : new RoutedVictim(circuit, net, arrivals, aggressors);
  let gapped: CoarseVictim | undefined;

  /** By run, without the quiet delay. */
  const moved = (sink: number, edge: Edge, end: keyof Interval): number[] => {
    const starts = runs[edge].map((run) => run[end]);
    if (!whole || starts.length === 0) return starts;
    const isLate = end === 'late';
    const times = starts.map((start) => start + whole.change(sink, EDGE_OFFSET[edge] + Number(isLate), start));
    const outer = isLate ? starts.length - 1 : 0;
    let limit = times[outer];
    if (aggressors === 'windows' && Math.abs(limit - starts[outer]) > NEGLIGIBLE) {
      gapped ??= new CoarseVictim(circuit, net, arrivals, aggressors, launches);
      limit = starts[outer] + gapped.harm(sink, edge, isLate ? 'slowdown' : 'speedup', starts[outer]);
    }
    return times.map((time) => (isLate ? Math.min(time, limit) : Math.max(time, limit)));
  };

  const byTwin = new Map<number, Record<Edge, Record<keyof Interval, number[]>>>();
  return circuit.nets[net].sinks.map(({ delay }, sink) => {
    const twin = whole?.twins[sink] ?? 0;
    const ends =
      byTwin.get(twin) ?? byEdge((edge) => ({ early: moved(twin, edge, 'early'), late: moved(twin, edge, 'late') }));
    byTwin.set(twin, ends);
    return byEdge((edge) =>
      ends[edge].early.map((early, k) => ({
        early: early + (delay?.[edge].early ?? 0),
        late: ends[edge].late[k] + (delay?.[edge].late ?? 0),
      })),
    );
  });
}
