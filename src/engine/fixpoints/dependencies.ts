/** Which nets' windows feed which, under one model. */
import type { Evaluator } from '../windows/window-model';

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

/** Each reader's inputs in turn. Reused between calls. */
let inputs = new Int32Array(1024);
const MOST_KEPT = 2 ** 18;

/** For each net, those among `readers` that read it, each once. */
export function dependentsOf(
  evaluator: Pick<Evaluator, 'visitInputs'>,
  readers: Int32Array,
  netCount: number,
): Adjacency {
  const starts = new Int32Array(netCount + 1);
  const lastReader = new Int32Array(netCount).fill(-1);
  /** By reader: where its `inputs` end. */
  const ends = new Int32Array(readers.length);
  let [count, turn] = [0, 0];
  const visit = (input: number): void => {
    if (lastReader[input] === turn) return;
    lastReader[input] = turn;
    starts[input + 1]++;
    if (count === inputs.length) {
      const grown = new Int32Array(2 * count);
      grown.set(inputs);
      inputs = grown;
    }
    inputs[count++] = input;
  };
  for (; turn < readers.length; turn++) {
    evaluator.visitInputs(readers[turn], visit);
    ends[turn] = count;
  }
  for (let net = 0; net < netCount; net++) starts[net + 1] += starts[net];
  const items = new Int32Array(count);
  const next = starts.slice();
  for (let reader = 0, k = 0; reader < readers.length; reader++) {
    for (; k < ends[reader]; k++) items[next[inputs[k]]++] = readers[reader];
  }
  if (inputs.length > MOST_KEPT) inputs = new Int32Array(MOST_KEPT);
  return { starts, items };
}

/** Tarjan's strongly connected components, each before its dependents, with its nets in the given order. */
export function stronglyConnected({ starts, items }: Adjacency, order: Int32Array): Int32Array[] {
  const count = starts.length - 1;
  const [found, lowest, rank] = [new Int32Array(count), new Int32Array(count), new Int32Array(count)];
  order.forEach((net, k) => (rank[net] = k));
  const nextItem = starts.slice();
  const DONE = count + 1;
  const [path, open]: number[][] = [[], []];
  const groups: Int32Array[] = [];
  let visits = 0;
  const enter = (net: number): void => {
    found[net] = lowest[net] = ++visits;
    path.push(net);
    open.push(net);
  };
  for (const root of order.toReversed()) {
    if (found[root] === 0) enter(root);
    while (path.length > 0) {
      const net = path[path.length - 1];
      if (nextItem[net] < starts[net + 1]) {
        const next = items[nextItem[net]];
        if (found[next] === 0) enter(next);
        else [lowest[net], nextItem[net]] = [Math.min(lowest[net], lowest[next]), nextItem[net] + 1];
        continue;
      }
      path.pop();
      if (lowest[net] < found[net]) continue;
      const group = Int32Array.from(open.splice(open.lastIndexOf(net)));
      for (const member of group) lowest[member] = DONE;
      groups.push(group.sort((a, b) => rank[a] - rank[b]));
    }
  }
  return groups.reverse();
}
