/** Branch and bound for the heaviest set that holds no conflict whole: a hypergraph's heaviest independent set. */
import { sum } from 'd3';

/** Members that cannot all be chosen. At least one. */
type Conflict = readonly number[];

export interface Search {
  readonly weights: readonly number[];
  readonly conflicts: readonly Conflict[];
  /** The members, in the order in which they are tried. */
  readonly order: readonly number[];
}

/** The paper gives up here too. */
export const MAX_CALLS = 10_000;

/** The calls of the paper's search, whose bound is the weight of all that is untried. Null beyond `MAX_CALLS`. */
export function countCalls(search: Search): number | null {
  const weightOf = (open: readonly number[]): number => sum(open, (member) => search.weights[member]);
  return branchAndBound(search, weightOf, (calls) => calls > MAX_CALLS)?.calls ?? null;
}

/**
 * Solves each connected part alone, under a tighter bound. A part that is not finished by `deadline` is kept whole,
 * so the result never weighs less than the heaviest set.
 */
export function heaviestSet({ weights, conflicts, order }: Search, deadline: number): number[] {
  const barred = new Set(conflicts.filter(({ length }) => length === 1).flat());
  const live = conflicts.filter((conflict) => !conflict.some((member) => barred.has(member)));
  const allowed = order.filter((member) => !barred.has(member));
  return connectedParts(allowed, live).flatMap((part) => {
    if (part.length === 1) return part;
    const own = { weights, order: part, conflicts: live.filter(([first]) => part.includes(first)) };
    const best = branchAndBound(own, sharedBound(own), () => performance.now() > deadline)?.set;
    return best ? withWeightless(own, best) : part;
  });
}

/** The search has no reason to add a member that weighs nothing, but no conflict excludes it. */
function withWeightless({ order, conflicts }: Search, best: readonly number[]): number[] {
  const set = new Set(best);
  for (const member of order) {
    if (!conflicts.some((conflict) => conflict.every((other) => other === member || set.has(other)))) set.add(member);
  }
  return [...set];
}

function connectedParts(order: readonly number[], conflicts: readonly Conflict[]): number[][] {
  const parent = new Map<number, number>();
  const rootOf = (member: number): number => {
    const above = parent.get(member);
    return above === undefined ? member : rootOf(above);
  };
  for (const [first, ...rest] of conflicts) {
    for (const other of rest) if (rootOf(other) !== rootOf(first)) parent.set(rootOf(other), rootOf(first));
  }
  return [...new Set(order.map(rootOf))].map((root) => order.filter((member) => rootOf(member) === root));
}

/** The most that the open members can add to the chosen ones. */
type Bound = (open: readonly number[], chosen: Uint8Array) => number;

/** One call for each set that is reached, from the empty one on. Null if it was stopped. */
function branchAndBound(
  { weights, conflicts, order }: Search,
  bound: Bound,
  stop: (calls: number) => boolean,
): { set: number[]; calls: number } | null {
  const conflictsOf = weights.map((): Conflict[] => []);
  for (const conflict of conflicts) for (const member of conflict) conflictsOf[member].push(conflict);
  const chosen = new Uint8Array(weights.length);
  const fits = (member: number): boolean =>
    !conflictsOf[member].some((conflict) => conflict.every((other) => other === member || chosen[other]));
  let best = { set: [] as number[], weight: 0 };
  let calls = 0;
  const extend = (open: readonly number[], weight: number): boolean => {
    if (stop(++calls)) return false;
    if (weight > best.weight) best = { set: order.filter((member) => chosen[member]), weight };
    for (const [index, member] of open.entries()) {
      if (weight + bound(open.slice(index), chosen) <= best.weight * (1 + ROUNDING)) break;
      chosen[member] = 1;
      if (!extend(open.slice(index + 1).filter(fits), weight + weights[member])) return false;
      chosen[member] = 0;
    }
    return true;
  };
  return extend(order.filter(fits), 0) ? { set: best.set, calls } : null;
}

/** Equal sets differ by this much when their weights are added in another order. */
const ROUNDING = 1e-13;

/**
 * A conflict loses at least one of its open members, and a clique of pairs all but one. Each takes the least weight
 * that its members have left from all of them, so that no weight is lost twice.
 */
function sharedBound({ weights, conflicts, order }: Search): Bound {
  const rivals = weights.map(() => new Set<number>());
  for (const [a, b] of conflicts.filter(({ length }) => length === 2)) {
    rivals[a].add(b);
    rivals[b].add(a);
  }
  const covers = conflicts
    .map((conflict) => {
      const members = [...conflict];
      for (const other of conflict.length === 2 ? order : []) {
        if (members.every((member) => rivals[member].has(other))) members.push(other);
      }
      return { members: members.sort((a, b) => a - b), isClique: conflict.length === 2, size: conflict.length };
    })
    .sort((a, b) => a.size - b.size || b.members.length - a.members.length);
  const distinct = [...new Map(covers.map((cover) => [cover.members.join(), cover])).values()];
  const left = new Float64Array(weights.length);
  return (open, chosen) => {
    left.fill(0);
    let total = 0;
    for (const member of open) total += left[member] = weights[member];
    for (const { members, isClique } of distinct) {
      if (!isClique && members.some((member) => !chosen[member] && left[member] === 0)) continue;
      let [count, share] = [0, Infinity];
      for (const member of members) if (left[member] > 0) [count, share] = [count + 1, Math.min(share, left[member])];
      if (count < 2) continue;
      for (const member of members) if (left[member] > 0) left[member] -= share;
      total -= share * (isClique ? count - 1 : 1);
    }
    return total;
  };
}
