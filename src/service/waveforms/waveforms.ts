/** Samples one alignment's waveforms for plotting. */
import type { Edge } from '../../engine/circuit/windows';
import { pulseOf, type Alignment, type AlignmentProblem } from '../../engine/waveforms/alignment';
import { evenlySpaced, pulseEnd, timeToReach } from '../../engine/waveforms/delay-curve';
import { findRoot } from '../../engine/waveforms/roots';
import type { Waveforms } from '../core/exploration';

const SAMPLES = 200;

/** Pulses that bring less than this share of the noise do not widen the picture. */
const MINOR = 0.03;

/** By aggressor. Those with no label are drawn as one pulse. */
export type PulseLabels = readonly ({ readonly name: string; readonly colour: number } | null)[];

export function sampleWaveforms(
  problem: AlignmentProblem,
  alignment: Alignment,
  edge: Edge,
  labels: PulseLabels,
): Omit<Waveforms, 'isWorst' | 'causes'> {
  const { effect, response, launch } = problem;
  const switches = effect !== 'glitch';
  const quietAt = (time: number): number => (switches ? response.quiet.at(time - launch) : 0);
  const parts = alignment.moves.flatMap((move, k) =>
    move ? [{ label: labels[k], at: pulseOf(problem, k, move) }] : [],
  );
  const times = sampleTimes(problem, alignment);
  const sign = edge === 'rise' ? 1 : -1;
  const quiet = times.map((time) => 0.5 + sign * (quietAt(time) - 0.5));
  const noisy = quiet.slice();
  const pulses = new Map<string | null, Waveforms['pulses'][number]>();
  for (const { label, at } of parts) {
    const name = label?.name ?? null;
    const pulse = pulses.get(name) ?? { name, colour: label?.colour ?? -1, values: new Float64Array(times.length) };
    pulses.set(name, pulse);
    const { values } = pulse;
    for (let k = 0; k < times.length; k++) {
      const value = sign * at(times[k]);
      values[k] += value;
      noisy[k] += value;
    }
  }
  const aboveHalf = (time: number): number => parts.reduce((sum, { at }) => sum + at(time), quietAt(time) - 0.5);
  return {
    times,
    quiet,
    noisy,
    pulses: [...pulses.values()],
    launch: switches ? launch : null,
    quietCrossing: switches ? launch + response.quietDelay : null,
    crossings: crossingsOf(aboveHalf, times, noisy, switches ? alignment.time : NaN),
    decidingTime: alignment.time,
    value: alignment.value,
  };
}

/** An even grid over all that matters, with the pulses' corners and peaks added so that sharp ones keep their shape. */
function sampleTimes(
  { effect, response, launch, threats }: AlignmentProblem,
  { time, moves }: Alignment,
): Float64Array {
  const marks = Number.isFinite(time) ? [time] : [];
  const ends = [...marks];
  if (effect !== 'glitch')
    ends.push(launch + response.quiet.turns.times[0], launch + timeToReach(response.quiet, 0.93));
  const total = moves.reduce((sum, move) => sum + Math.abs(move?.harm ?? 0), 0);
  moves.forEach((move, k) => {
    if (!move || !(threats[k].forced || Math.abs(move.harm) >= MINOR * total)) return;
    const { pulse } = threats[k];
    marks.push(move.time - pulse.ramp / 2, move.time + pulse.ramp / 2, move.time + pulse.turns.peakTime);
    ends.push(move.time - pulse.ramp / 2, move.time + pulseEnd(pulse, effect === 'glitch' ? 0.08 : 0.25));
  });
  const [first, last] = [Math.min(...ends), Math.max(...ends)];
  const margin = 0.05 * (last - first) || response.quiet.ramp + response.quiet.settling;
  return Float64Array.from(new Set([...evenlySpaced(first - margin, last + margin, SAMPLES), ...marks])).sort();
}

/** The deciding crossing is known exactly, and may only touch 50%, so it is added rather than found. */
function crossingsOf(
  aboveHalf: (time: number) => number,
  times: Float64Array,
  noisy: Float64Array,
  deciding: number,
): number[] {
  const crossings = Number.isFinite(deciding) ? [deciding] : [];
  for (let k = 1; k < times.length; k++) {
    const [a, b] = [times[k - 1], times[k]];
    if (a === deciding || b === deciding || noisy[k - 1] > 0.5 === noisy[k] > 0.5) continue;
    crossings.push(findRoot(aboveHalf, a, aboveHalf(a), b, aboveHalf(b), 1e-6));
  }
  return crossings.sort((a, b) => a - b);
}
