/** What a repair must not break. A limit that is broken already may stay so, but get no worse. */
import { glitchCeiling } from '../../../../engine/windows/routed-clusters';
import type { AnalysedDesign } from '../../analysed';

export type Breach = { readonly limit: 'hold' | 'convergence' } | { readonly limit: 'glitch'; readonly net: number };

/** Less than reusing a solved cluster can move them, in ps and as a fraction of the supply. */
const SAME_TIME = 1e-3;
const SAME_HEIGHT = 1e-4;

/** `before` and `after` are one corner. The quickest test comes first. */
export function brokenLimit(before: AnalysedDesign, after: AnalysedDesign, maxGlitch: number): Breach | null {
  if (before.outcome.status === 'converged' && after.outcome.status !== 'converged') return { limit: 'convergence' };
  const holds = new Map(before.slack.endpoints.map(({ pin, hold }) => [pin, hold ?? 0]));
  const losesHold = after.slack.endpoints.some(
    ({ pin, hold }) => hold !== null && hold < 0 && hold < (holds.get(pin) ?? 0) - SAME_TIME,
  );
  if (losesHold) return { limit: 'hold' };
  const old = new Map(before.circuit.nets.map(({ name }, net) => [name, net]));
  const louder = after.circuit.nets.findIndex(({ name }, net) => {
    if (glitchCeiling(after.circuit, net) < maxGlitch || after.glitch(net) <= maxGlitch) return false;
    const was = old.get(name);
    return was === undefined || after.glitch(net) > before.glitch(was) + SAME_HEIGHT;
  });
  return louder < 0 ? null : { limit: 'glitch', net: louder };
}
