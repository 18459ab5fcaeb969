/**
 * A gate on its net taken as one capacitor behind one resistor: a single nonlinear equation, cheap enough for every net.
 * The edge is a rising one. Its stage starts to conduct at time 0 and is fully on after `inputRamp`. Before 0 the
 * opposite stage holds the net, and lets go as gradually.
 */
import { currentShare, MODULATION, saturation, type OutputStage, type Transition } from '../circuit/output-stage';
import type { Kick } from './kick';

const STEPS_TO_HALFWAY = 10;
const MOST_STEPS = 80;
const KICK_STEPS = 12;
/** The quiet edge is followed this far. */
const NEARLY_THERE = 0.99;
/** A change of delay is found to this share. */
const CLOSE = 2e-3;
const MOST_TRIES = 12;

/** The quiet edge of the gate that was last made, at equal steps. */
const levels = new Float64Array(MOST_STEPS + 1);

/** Of the last `currentOf`: how its current falls as its level nears the rail. A variable would box each new value. */
const conductance = new Float64Array(1);

/** A wire in series takes its share of the voltage that is left, which softens the knee. */
function currentOf({ current, knee }: OutputStage, drive: number, left: number, resistance: number): number {
  const full = current * drive;
  const softened = knee * Math.sqrt(drive) + full * resistance;
  const share = saturation(left / softened);
  const growth = 1 + MODULATION * left;
  conductance[0] = full * (((1 - share * share) * growth) / softened + MODULATION * share);
  return full * share * growth;
}

/** The trapezoidal rule, linearised about the step's start, and damped where that would ring. */
function moved(current: number, step: number, capacitance: number): number {
  const leaked = Math.max(0, conductance[0]) * step;
  return (current * step) / Math.max(capacitance + leaked / 2, leaked);
}

/** The peak that a kick leaves on a held net. */
export function heldPeak(stage: OutputStage, load: number, resistance: number, kick: Kick): number {
  let level = 0;
  let left = kick.duration;
  let toCome = kick.charge;
  for (let count = KICK_STEPS - 1; count >= 0; count--) {
    // The steps shorten towards the end, where the fast aggressors are.
    const next = kick.duration * (count / KICK_STEPS) ** 2;
    const step = left - next;
    const later = kick.chargeWithin(next);
    level += moved((toCome - later) / step - currentOf(stage, 1, level, resistance), step, load + stage.capacitance);
    left = next;
    toCome = later;
  }
  return level;
}

/** The voltage over the current, where the stage holds against this much. */
export function heldResistance(stage: OutputStage, level: number, resistance: number): number {
  return level / currentOf(stage, 1, level, resistance);
}

/** Use each before the next is made, as they share their room. */
export class GateOnLoad {
  /** When the quiet edge passes 50%. */
  readonly halfway: number;
  private stage: OutputStage;
  private readonly capacitance: number;
  private inputRamp: number;
  private resistance = 0;
  private step = 0;
  private count = 0;

  constructor(
    { stage, inputRamp, time, levels: { low, high } }: Transition,
    private readonly holding: OutputStage,
    load: number,
    resistance: number,
  ) {
    this.stage = stage;
    this.inputRamp = inputRamp;
    this.capacitance = load + stage.capacitance;
    this.followQuietEdge();
    // The table's slew has the last word. If it is longer, the current is less than thought, as behind a stack's
    // inner nodes. If it is shorter, so is the turn-on, on which the slew depends only weakly.
    const stretch = time / (this.timeAt(high) - this.timeAt(low));
    if (stretch < 1) this.inputRamp *= stretch ** 3;
    else this.stage = { current: stage.current / stretch, knee: stage.knee, capacitance: stage.capacitance };
    this.resistance = resistance;
    this.followQuietEdge();
    this.halfway = this.timeAt(0.5);
  }

  quietAt(time: number): number {
    const place = Math.min(Math.max(0, time / this.step), this.count - 1e-9);
    const before = Math.floor(place);
    return levels[before] + (place - before) * (levels[before + 1] - levels[before]);
  }

  /** When the net is at 50% just as the kick ends, which is the alignment that moves it most. `way` is 1 for later. */
  crossingUnder(kick: Kick, way: number): number {
    let near = this.halfway;
    let nearMiss = this.levelAfter(kick, way, near) - 0.5;
    let far = this.timeAt(Math.min(NEARLY_THERE, Math.max(0.02, 0.5 - nearMiss)));
    let farMiss = this.levelAfter(kick, way, far) - 0.5;
    for (let tries = 0; tries < MOST_TRIES && farMiss !== nearMiss; tries++) {
      const gone = way * (far - this.halfway);
      const wanted = gone - (way * farMiss * (far - near)) / (farMiss - nearMiss);
      const next = this.halfway + way * Math.min(2 * gone, Math.max(gone / 2, wanted));
      if (Math.abs(next - far) < CLOSE * gone) return next;
      near = far;
      nearMiss = farMiss;
      far = next;
      farMiss = this.levelAfter(kick, way, far) - 0.5;
    }
    return far;
  }

  /** −ln of what is left at 50% of a small charge that came as the edge began, if noise holds the edge back by `level`. */
  leakOver(level: number): number {
    const knee = this.stage.knee + this.stage.current * this.resistance;
    const halfway = currentOf(this.stage, 1, 0.5, this.resistance);
    return Math.log((this.stage.current * currentShare(1, knee)) / halfway) + (level * conductance[0]) / halfway;
  }

  /** Charge that comes before time 0 drains through the holding stage: after `delay`, with the time constant `fade`. */
  drainBefore(): { delay: number; fade: number } {
    const held = heldResistance(this.holding, 1e-3, this.resistance) * this.capacitance;
    // While it lets go, its conductance falls as the root of its drive.
    const drained = Math.cbrt(2.25 * held * held * this.inputRamp);
    const mean = drained < this.inputRamp ? 0.9 * drained : held + this.inputRamp / 3;
    const fade = Math.max(held, 0.6 * mean);
    return { delay: mean - fade, fade };
  }

  private currentAt(time: number, level: number): number {
    const drive = Math.abs(time) < this.inputRamp ? Math.max(1e-9, Math.abs(time) / this.inputRamp) : 1;
    const isOn = time >= 0;
    const current = currentOf(isOn ? this.stage : this.holding, drive, isOn ? 1 - level : level, this.resistance);
    return isOn ? current : -current;
  }

  private levelAfter(kick: Kick, way: number, end: number): number {
    const start = end - kick.duration;
    if (start >= 0) return this.follow(this.quietAt(start), start, end, kick, way, end, KICK_STEPS);
    const held = this.follow(0, start, Math.min(0, end), kick, way, end, KICK_STEPS / 2);
    return end > 0 ? this.follow(held, 0, end, kick, way, end, KICK_STEPS) : held;
  }

  /** Under a kick that ends at `end`. The steps shorten towards `to`. */
  private follow(level: number, from: number, to: number, kick: Kick, way: number, end: number, steps: number): number {
    let time = from;
    let toCome = kick.chargeWithin(end - from);
    for (let count = steps - 1; count >= 0; count--) {
      const share = count / steps;
      const step = to - ((to - from) * share * (1 + share)) / 2 - time;
      const later = kick.chargeWithin(end - time - step);
      level += moved(this.currentAt(time + step / 2, level) - (way * (toCome - later)) / step, step, this.capacitance);
      time += step;
      toCome = later;
    }
    return level;
  }

  private followQuietEdge(): void {
    const swing = this.capacitance / this.stage.current;
    const halfway = Math.sqrt(swing * (swing / 4 + this.inputRamp)) + 0.4 * this.resistance * this.capacitance;
    this.step = halfway / STEPS_TO_HALFWAY;
    let count = 0;
    for (; count < MOST_STEPS && levels[count] < NEARLY_THERE; count++)
      levels[count + 1] =
        levels[count] + moved(this.currentAt((count + 0.5) * this.step, levels[count]), this.step, this.capacitance);
    this.count = count;
  }

  private timeAt(level: number): number {
    let after = 1;
    while (after < this.count && levels[after] < level) after++;
    return this.step * (after - (levels[after] - level) / (levels[after] - levels[after - 1]));
  }
}
