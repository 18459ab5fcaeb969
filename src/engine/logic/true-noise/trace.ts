/** Chen and Keutzer's timed Boolean variables: a net's value as a signal, at only those steps where it can change. */
import { bisectRight } from 'd3';
import type { Edge } from '../../circuit/windows';
import { type Aig, is, type Signal } from '../aig';

export interface Trace {
  readonly steps: readonly number[];
  /** One more than `steps`: the value before the first, then from each on. */
  readonly values: readonly Signal[];
}

/** `valueAt` is asked in order of time, with the value so far. */
export function traceOver(
  steps: Iterable<number>,
  initial: Signal,
  valueAt: (step: number, previous: Signal) => Signal,
): Trace {
  const trace = { steps: [] as number[], values: [initial] };
  for (const step of [...new Set(steps)].sort((a, b) => a - b)) {
    const previous = trace.values[trace.steps.length];
    const value = valueAt(step, previous);
    if (value === previous) continue;
    trace.steps.push(step);
    trace.values.push(value);
  }
  return trace;
}

export function valueAt({ steps, values }: Trace, step: number): Signal {
  return values[bisectRight(steps, step)];
}

export function valuesBetween({ steps, values }: Trace, first: number, last: number): Signal[] {
  return values.slice(bisectRight(steps, first), bisectRight(steps, last) + 1);
}

/** A transport delay for each edge. A pulse shorter than their difference vanishes if its second edge is the quicker. */
export function delayed(aig: Aig, trace: Trace, { rise, fall }: Readonly<Record<Edge, number>>): Trace {
  if (rise === fall) return { steps: trace.steps.map((step) => step + rise), values: trace.values };
  const steps = trace.steps.flatMap((step) => [step + rise, step + fall]);
  return traceOver(steps, trace.values[0], (step) => {
    const recent = valuesBetween(trace, step - Math.max(rise, fall), step - Math.min(rise, fall));
    return rise > fall ? aig.all(recent) : aig.any(recent);
  });
}

/** For each of its steps, whether it makes this edge then. */
export function edgesOf(aig: Aig, { steps, values }: Trace, edge: Edge): Signal[] {
  return steps.map((_, k) => aig.and(is(values[k], edge === 'fall'), is(values[k + 1], edge === 'rise')));
}
