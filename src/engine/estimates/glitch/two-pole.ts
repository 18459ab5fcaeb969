/**
 * Two identical lines split into an even mode, which does not see the coupling, and an odd mode, which sees it twice.
 * Each is one line with the step response 1 − K exp(−t/τ), and the noise is half their difference. After a ramp T,
 *   V(T + u) = (w₂ τ₂ exp(−u/τ₂) − w₁ τ₁ exp(−u/τ₁)) / 2T,   w = K (1 − exp(−T/τ)),
 * whose slope is zero at u = ln(w₁/w₂) τ₁τ₂ / (τ₂ − τ₁).
 */
import { coupledNet, INSTANT, type CoupledNet } from '../coupled-net';
import type { Method, Subject } from '../method';
import { aggressorRamp, onePolePulse, type PulseModel } from '../pulse';
import { alignedPulses, bumpingAggressors, GLITCH } from './question';

export interface LineMode {
  /** K: the step response is 1 − K exp(−t/τ). */
  readonly weight: number;
  readonly timeConstant: number;
}

/** The even and the odd mode of the victim, as a uniform line beside a copy of itself. Receivers load its far end. */
export function lineModes(victim: CoupledNet, driver: number, coupling: number): [LineMode, LineMode] {
  const { wireResistance: wire, net } = victim;
  const load = net.sinks.reduce((sum, sink) => sum + sink.load, 0);
  const ground = Math.max(victim.capacitance - load - coupling, 0);
  const mode = (line: number): LineMode => {
    const ends = driver * line + wire * load + INSTANT;
    return {
      weight: (wire * line + ends) / ((Math.PI / 4) * wire * line + ends),
      timeConstant: ends + driver * load + (2 / Math.PI) ** 2 * wire * line,
    };
  };
  return [mode(ground), mode(ground + 2 * coupling)];
}

export const twoPolePulses: PulseModel = (victim, setup) => (k) => {
  const ramp = aggressorRamp(setup, k);
  const modes = lineModes(victim, setup.resistances[0], victim.aggressors[k].coupling);
  const [even, odd] = modes.map((mode) => onePolePulse((mode.weight * mode.timeConstant) / 2, mode.timeConstant, ramp));
  const at = (time: number): number => odd.at(time) - even.at(time);
  const slopeRatio = even.peak / even.settling / (odd.peak / odd.settling);
  const rateGap = 1 / even.settling - 1 / odd.settling;
  const peakTime = ramp / 2 + (slopeRatio > 1 && rateGap > 0 ? Math.log(slopeRatio) / rateGap : 0);
  return { peak: at(peakTime), peakTime, start: odd.start, settling: odd.settling, at };
};

/** Nets whose driver time constants are further apart than this ratio are not the pair that the model has in mind. */
const ALIKE = 1.5;

function hasUnlikeAggressor(subject: Subject): boolean {
  const { aggressors, capacitance } = coupledNet(subject);
  const { resistances } = subject.victim.model.setup(subject.edge, 'glitch');
  const own = resistances[0] * capacitance;
  return bumpingAggressors(subject).some((k) => {
    const other = resistances[k + 1] * aggressors[k].capacitance;
    return Math.max(own, other) > ALIKE * Math.min(own, other);
  });
}

export const twoPole: Method = {
  id: 'two-pole',
  title: 'Two-pole line',
  question: GLITCH,
  card: {
    idea: 'Two equal lines have one time constant when they move together and a longer one when they move apart. The glitch is the difference of the two responses.',
    formula: String.raw`V(t) = \frac{K_2\tau_2\,(1 - e^{-t/\tau_2}) - K_1\tau_1\,(1 - e^{-t/\tau_1})}{T},\quad t \le T`,
    assumptions:
      'The victim is a uniform line, and each aggressor is a copy of it, with the same driver resistance, coupled along its whole length.',
    source: { paper: 'agarwal-dcc', where: 'eq. 2 and the appendix' },
    claim: 'For two fully coupled lines; curves built on it peak within 8% on average.',
  },
  answer(subject) {
    const estimate = alignedPulses(subject, twoPolePulses);
    if (!hasUnlikeAggressor(subject)) return estimate;
    return { ...estimate, note: 'An aggressor’s driver or load is unlike the victim’s, but is taken to be the same.' };
  },
};
