/** Which nets' windows feed which, under one model. */
import type { Evaluator } from './window-model';

/** Net n's list is `items` from `starts[n]` up to `starts[n + 1]`. */
export interface Adjacency {
  readonly starts: Int32Array;
  readonly items: Int32Array;
}

/** The wanted nets and everything that they read, directly or not. */
export function inputClosure(evaluator: Evaluator, wanted: readonly number[]): Set<number> {
  const closure = new Set(wanted);
  for (const net of closure) evaluator.visitInputs(net, (input) => closure.add(input));
  return closure;
}

/** For each net, those among `readers` that read it, each once. */
export function dependentsOf(evaluator: Evaluator, readers: Int32Array, netCount: number): Adjacency {
  const forEachLink = (link: (input: number, reader: number) => void): void => {
    const lastReader = new Int32Array(netCount).fill(-1);
    let reader = 0;
    const visit = (input: number): void => {
      if (lastReader[input] !== reader) link(input, (lastReader[input] = reader));
    };
    for (reader of readers) evaluator.visitInputs(reader, visit);
  };
  const starts = new Int32Array(netCount + 1);
  forEachLink((input) => starts[input + 1]++);
  for (let net = 0; net < netCount; net++) starts[net + 1] += starts[net];
  const items = new Int32Array(starts[netCount]);
  const next = starts.slice();
  forEachLink((input, reader) => (items[next[input]++] = reader));
  return { starts, items };
}
