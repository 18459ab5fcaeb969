import type { Edge } from '../../engine/circuit/windows';
import { worstAlignment } from '../../engine/waveforms/alignment';
import type { Effect } from '../../engine/waveforms/effect';
import type { Victim } from '../../engine/windows/victim';

export interface Harm {
  readonly net: number;
  readonly share: number;
}

/** Each aggressor's share of the noise at the worst alignment, the most harmful first. Ties keep the order of coupling. */
export function byHarm(victim: Victim, sink: number, edge: Edge, effect: Effect = 'slowdown'): Harm[] {
  const launch = victim.launchFor(edge, effect);
  const { moves } = worstAlignment(victim.problem(sink, edge, effect, Number.isFinite(launch) ? launch : 0));
  const total = moves.reduce((sum, move) => sum + (move?.harm ?? 0), 0) || 1;
  return victim.model.aggressors
    .map(({ net }, k) => ({ net, share: (moves[k]?.harm ?? 0) / total }))
    .sort((a, b) => b.share - a.share);
}
