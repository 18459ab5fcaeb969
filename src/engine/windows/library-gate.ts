/** A routed net's driver as the papers on window models see it. Each figure is for one end of one edge's window. */
import type { Drive } from '../circuit/circuit';
import { currentShare, type Transition } from '../circuit/output-stage';
import { lookUp } from '../circuit/table';
import type { Interval } from '../circuit/windows';

/** Avot's eqs. 2 and 3: a gate's tables, linearised at its quiet load and input slew. */
export interface LinearisedGate {
  /** Delay for each fF of load: the paper's R_D. */
  readonly delayPerLoad: number;
  /** Delay for each ps of input slew: S_D. */
  readonly delayPerSlew: number;
  /** In the library's measure. */
  readonly slew: number;
  readonly slewPerLoad: number;
}

/** Null for a driver that no one cell's arc stands behind. */
export function linearised(drive: Drive, end: keyof Interval, load: number): LinearisedGate | null {
  const arc = end === 'late' ? drive.slowest : drive.fastest;
  if (!arc?.tables) return null;
  const { delay, slew } = arc.tables;
  const input = arc.slew[end];
  const [quietDelay, quietSlew] = [lookUp(delay, input, load), lookUp(slew, input, load)];
  return {
    delayPerLoad: Math.max(0, lookUp(delay, input, load + 1) - quietDelay),
    delayPerSlew: Math.max(0, lookUp(delay, input + 1, load) - quietDelay),
    slew: Math.max(0, quietSlew),
    slewPerLoad: Math.max(0, lookUp(slew, input, load + 1) - quietSlew),
  };
}

/** In kΩ: how fast the driver's delay grows with its load. */
export function delayPerLoad(drive: Drive, end: keyof Interval, load: number): number {
  const gate = drive.gate?.[end === 'late' ? 'slowest' : 'fastest'];
  return linearised(drive, end, load)?.delayPerLoad ?? (gate ? climbTime(gate, 1, 0, 0.5) : drive.resistance);
}

const SLICES = 16;

/** How long a fully driven stage takes to move `capacitance` between two levels. */
export function climbTime({ stage }: Transition, capacitance: number, from: number, to: number): number {
  const step = (to - from) / SLICES;
  let time = 0;
  for (let slice = 0.5; slice < SLICES; slice++) time += step / currentShare(1 - from - slice * step, stage.knee);
  return (time * capacitance) / stage.current;
}

/** When a stage that turns on over its `inputRamp` has done what a fully driven one does by `climbed`. */
export function turningOn({ inputRamp }: Transition, climbed: number): number {
  return climbed < inputRamp / 2 ? Math.sqrt(2 * inputRamp * climbed) : climbed + inputRamp / 2;
}
