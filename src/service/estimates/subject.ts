/** Which sink, edge and aggressor of a victim a question is put about. */
import type { SettingValues } from '../../engine/circuit/settings';
import type { Question, Subject } from '../../engine/estimates/method';
import { worstAlignment } from '../../engine/waveforms/alignment';
import type { Victim } from '../../engine/windows/victim';
import type { View } from '../../formats/scenario/scenario';
import { chooseFocus } from '../core/solve';

export type Wishes = Pick<View, 'sink' | 'edge' | 'aggressor'>;

/** Rounding must not decide between equal aggressors. */
const TIE = 1e-9;

export function effectOf({ quantity }: Question): View['effect'] {
  return quantity === 'glitch' ? 'glitch' : quantity === 'speedupPs' ? 'speedup' : 'slowdown';
}

/** What the wishes name, and the worst where they leave it open. The papers' methods want a victim with linear drivers. */
export function chooseSubject(
  victim: Victim,
  effect: View['effect'],
  wishes: Wishes,
  settings: SettingValues,
): Subject {
  const focus = chooseFocus(victim, { ...wishes, effect });
  const { sink, edge } = focus;
  const subject = { victim, sink, edge, settings };
  const named = victim.model.aggressors.findIndex(({ net }) => victim.circuit.nets[net].name === wishes.aggressor);
  if (named >= 0) return { ...subject, aggressor: named };
  const problem = victim.problem(sink, edge, focus.effect);
  const { moves } = worstAlignment(Number.isFinite(problem.launch) ? problem : { ...problem, launch: 0 });
  const harms = moves.map((move) => Math.max(0, move?.harm ?? 0));
  const aggressor = harms.reduce((best, harm, k) => (best < 0 || harm > harms[best] + TIE ? k : best), -1);
  return { ...subject, aggressor };
}

export function namesOf({ victim: { circuit, net, model }, sink, aggressor }: Subject): {
  net: string;
  pin: string;
  aggressor: string | null;
} {
  const { name, sinks } = circuit.nets[net];
  return {
    net: name,
    pin: sinks[sink].pin,
    aggressor: aggressor < 0 ? null : circuit.nets[model.aggressors[aggressor].net].name,
  };
}
