/** A saturated ramp through a few real poles: when it crosses a level, and which ramp takes a given time. */

/** The step response is 1 − Σ weight × exp(−t / tau). The weights add up to 1. */
export interface Poles {
  readonly taus: readonly number[];
  readonly weights: readonly number[];
}

/** Counted from the ramp's start. Newton's method, kept inside a bracket. */
export function crossing({ taus, weights }: Poles, ramp: number, level: number): number {
  let lag = 0;
  for (let k = 0; k < taus.length; k++) lag += weights[k] * taus[k];
  let low = level * ramp;
  let high = ramp + lag / (1 - level);
  let time = low + lag;
  for (let step = 0; step < 60; step++) {
    const saturated = time > ramp;
    let value = saturated ? ramp : time;
    let slope = saturated ? 0 : 1;
    for (let k = 0; k < taus.length; k++) {
      const tau = taus[k];
      const pending = (saturated ? decay(time - ramp, tau) : 1) - decay(time, tau);
      value -= weights[k] * tau * pending;
      slope += weights[k] * (saturated ? pending : pending - 1);
    }
    const error = value - level * ramp;
    if (error > 0) high = time;
    else low = time;
    const next = time - error / slope;
    if (Math.abs(next - time) < 1e-3 * time) return next;
    time = next > low && next < high ? next : (low + high) / 2;
  }
  return time;
}

function decay(time: number, tau: number): number {
  return time >= 20 * tau ? 0 : Math.exp(-time / tau);
}

/** The same response behind one more pole. */
export function withPole({ taus, weights }: Poles, added: number): Poles {
  // Equal poles have no partial fractions, and a thousandth apart is as good.
  const tau = taus.some((each) => Math.abs(each - added) < 1e-3 * added) ? 1.003 * added : added;
  const scaled = weights.map((weight, k) => (weight * taus[k]) / (taus[k] - tau));
  return { taus: [...taus, tau], weights: [...scaled, 1 - scaled.reduce((sum, weight) => sum + weight, 0)] };
}

const UNIT_POLE: Poles = { taus: [1], weights: [1] };
/** In time constants. */
const RAMPS = Array.from({ length: 256 }, (_, k) => 0.05 * 1.03 ** k);

/** The time between two levels behind one pole depends only on ramp / tau, so it is tabulated once and inverted. */
export class RampFit {
  private readonly spans: readonly number[];

  constructor(
    private readonly from: number,
    private readonly to: number,
  ) {
    this.spans = RAMPS.map((ramp) => crossing(UNIT_POLE, ramp, to) - crossing(UNIT_POLE, ramp, from));
  }

  /** The ramp that takes `span` between the levels, or 0 if even a step takes longer. */
  rampFor(span: number, tau: number): number {
    const { spans } = this;
    const wanted = span / tau;
    let low = 0;
    let high = spans.length - 1;
    if (!(wanted < spans[high])) return span / (this.to - this.from);
    if (wanted <= spans[0]) return 0;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (spans[middle] < wanted) low = middle;
      else high = middle;
    }
    return tau * (RAMPS[low] + ((RAMPS[high] - RAMPS[low]) * (wanted - spans[low])) / (spans[high] - spans[low]));
  }
}
