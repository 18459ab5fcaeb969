/** A gate on one capacitor: a single nonlinear equation. Voltages count from rest, towards the other rail. */
import type { Edge } from '../../circuit/windows';
import { Reading, type CurrentSource, type Signal } from '../simulator/source';
import { crossingTimes } from '../simulator/trial';

/** A triangle, by its height and its width at half that height. */
export interface Glitch {
  readonly height: number;
  readonly width: number;
}

/** An inverting gate whose output is bumped in the direction of `edge`. */
export interface HoldingGate {
  readonly source: CurrentSource;
  readonly edge: Edge;
}

/** Sets `into` with its current and charge counted in the bump's direction. */
export function readBumped({ source, edge }: HoldingGate, input: number, output: number, into: Reading): void {
  if (edge === 'rise') return source.read(1 - input, output, into);
  source.read(input, 1 - output, into);
  into.current = -into.current;
  into.charge = -into.charge;
}

const STEPS_A_SIDE = 40;
const MOST_STEPS = 2000;
const LARGEST_MOVE = 0.02;

/** The output has settled once it is under this share of its peak. */
const SETTLED = 0.005;

/** Charge that is pushed into the output. */
export interface Injection {
  readonly start: number;
  /** Of the pulse that it makes. */
  readonly peakTime: number;
  chargeBy(time: number): number;
}

/** The input's peak is at time 0. */
export function passGlitch(
  gate: HoldingGate,
  { height, width }: Glitch,
  load: number,
  injection: Injection = { start: -width, peakTime: 0, chargeBy: () => 0 },
): Signal {
  const { peakTime } = injection;
  const [start, end] = [Math.min(-width, injection.start), Math.max(width, peakTime)];
  const inputAt = (time: number): number => height * Math.max(0, 1 - Math.abs(time) / width);
  const [now, next] = [new Reading(), new Reading()];
  // Leakage holds the true rest a hair off the rail. Left in, it would keep a small glitch from ever settling.
  readBumped(gate, 0, 0, now);
  const leakage = now.current;
  const [times, values] = [[start], [0]];
  let [time, output, peak] = [start, 0, 0];
  while (times.length < MOST_STEPS && (time < end || output > SETTLED * peak + 1e-6)) {
    readBumped(gate, inputAt(time), output, now);
    const capacitance = load + now.capacitance;
    const corner = [-width, 0, width].find((each) => each > time + 1e-9 * width) ?? Infinity;
    const usual =
      Math.min(Math.max(width, Math.abs(time)), Math.max(peakTime - injection.start, 4 * Math.abs(time - peakTime))) /
      STEPS_A_SIDE;
    const step = Math.min(usual, corner - time, (LARGEST_MOVE * capacitance) / Math.abs(now.current));
    readBumped(gate, inputAt(time + step), output, next);
    const charge =
      step * ((now.current + next.current) / 2 - leakage) +
      now.charge -
      next.charge +
      injection.chargeBy(time + step) -
      injection.chargeBy(time);
    output += charge / (load + next.capacitance + (step * Math.max(0, next.conductance)) / 2);
    times.push((time += step));
    values.push(output);
    peak = Math.max(peak, output);
  }
  return { times, values };
}

/** The highest point, between samples by the parabola through its neighbours. */
export function peakOf({ times, values }: Signal): { time: number; height: number } {
  const at = values.reduce((best, value, k) => (value > values[best] ? k : best), 0);
  if (at === 0 || at === values.length - 1) return { time: times[at], height: values[at] };
  const [before, after] = [times[at] - times[at - 1], times[at + 1] - times[at]];
  const [rising, falling] = [(values[at] - values[at - 1]) / before, (values[at + 1] - values[at]) / after];
  const time = times[at] - before / 2 + (((before + after) / 2) * rising) / (rising - falling);
  return { time, height: values[at] };
}

/** A waveform's height, and its width at half of that. */
export function glitchOf(signal: Signal): Glitch {
  const { height } = peakOf(signal);
  const [first = signal.times[0], ...others] = crossingTimes(signal.times, signal.values, height / 2);
  const last = others.at(-1) ?? signal.times[signal.times.length - 1];
  return { height, width: last - first };
}
