/**
 * Where a large circuit's least and greatest fixpoints differ, split into groups that choose independently.
 *
 * Under a monotone model every fixpoint lies between those two, so a net on which they agree is the same in all. A
 * difference must keep itself alive: through a contested switch, or under a continuous model through a cycle of nets
 * that differ. Such nets are one group if either can move the other. The circuit's fixpoints are then every
 * combination of one from each group.
 */
import { SLOT, type Arrivals } from '../windows/arrivals';
import { visitFanIn } from '../windows/launch';
import type { Evaluator, Switches, WindowModel } from '../windows/window-model';
import { dependentsOf, stronglyConnected, type Adjacency } from './dependencies';
import { SAME_ANSWER, WindowSolver } from './iteration';

export interface Group {
  /** Those that hold the difference up, the furthest apart first. */
  readonly nets: readonly number[];
  /** Those that only follow them. Two groups may share some. */
  readonly followers: readonly number[];
}

export interface Differences {
  /** By net, in ps: the furthest apart that the two fixpoints put an edge at any of its sinks. */
  readonly gaps: Float64Array;
  /** The furthest apart first. */
  readonly groups: readonly Group[];
}

/** A difference too small to report can still be a link in a cycle. */
const FAINT = SAME_ANSWER / 4;

function gapAt(least: Arrivals, greatest: Arrivals, net: number): number {
  let gap = 0;
  for (let k = least.sinkIndex(net, 0), end = k + SLOT * least.sinkCount(net); k < end; k++) {
    if (least.times[k] !== greatest.times[k]) gap = Math.max(gap, Math.abs(least.times[k] - greatest.times[k]));
  }
  // Windows with gaps may differ only inside.
  const [mine = [], theirs = []] = [least.details[net], greatest.details[net]];
  const sameInside = mine.length === theirs.length && mine.every((time, k) => !(Math.abs(time - theirs[k]) > FAINT));
  return sameInside ? gap : Math.max(gap, 2 * FAINT);
}

export function differencesOf(solver: WindowSolver, least: Arrivals, greatest: Arrivals): Differences {
  const { circuit, evaluator, model } = solver;
  const gaps = Float64Array.from(circuit.nets, (_, net) => gapAt(least, greatest, net));
  const switches = model.discrete ? evaluator.switches?.() : undefined;
  const differing = solver.order.filter((net) => gaps[net] > (switches ? 0 : FAINT));
  // A switch that is not contested passes nothing on, so there a difference travels only through gates.
  const reads = switches
    ? { visitInputs: (net: number, visit: (net: number) => void) => visitFanIn(circuit, net, visit) }
    : evaluator;
  const dependents = dependentsOf(reads, differing, circuit.nets.length);
  const seeds = switches
    ? switches.pairs
        .filter((_, index) => switches.holds(index, least) !== switches.holds(index, greatest))
        .map(({ net, other }) => [net, other])
    : stronglyConnected(dependents, differing)
        .map((cycle) => [...cycle])
        .filter((cycle) => cycle.length > 1 || readersOf(dependents, cycle[0]).includes(cycle[0]));
  const byGap = (a: number, b: number): number => gaps[b] - gaps[a] || a - b;
  const groups = joined(seeds, dependents)
    .map(({ nets, followers }) => ({ nets: nets.toSorted(byGap), followers }))
    .filter(({ nets }) => switches ?? gaps[nets[0]] > SAME_ANSWER);
  return { gaps, groups: groups.sort((a, b) => byGap(a.nets[0], b.nets[0])) };
}

function readersOf({ starts, items }: Adjacency, net: number): Int32Array {
  return items.subarray(starts[net], starts[net + 1]);
}

/** Seeds that share a net, or of which one leads to the other, are one group. */
function joined(seeds: readonly (readonly number[])[], dependents: Adjacency): Group[] {
  const count = dependents.starts.length - 1;
  const leaders = Int32Array.from({ length: count }, (_, net) => net);
  const leaderOf = (net: number): number => {
    while (leaders[net] !== net) net = leaders[net] = leaders[leaders[net]];
    return net;
  };
  const join = (a: number, b: number): void => void (leaders[leaderOf(a)] = leaderOf(b));
  const downstream = (from: Iterable<number>): Set<number> => {
    const reached = new Set(from);
    for (const net of reached) for (const reader of readersOf(dependents, net)) reached.add(reader);
    return reached;
  };
  for (const seed of seeds) for (const net of seed) join(net, seed[0]);
  const seeded = new Set(seeds.flat());
  const moved = downstream(seeded);
  const inputs = new Map([...moved].map((net) => [net, [] as number[]]));
  for (const net of moved) for (const reader of readersOf(dependents, net)) inputs.get(reader)?.push(net);
  const between = new Set(seeded);
  for (const net of between) {
    for (const input of inputs.get(net) ?? []) {
      join(input, net);
      between.add(input);
    }
  }
  const members = new Map<number, number[]>();
  for (const net of between) {
    const known = members.get(leaderOf(net));
    if (known) known.push(net);
    else members.set(leaderOf(net), [net]);
  }
  return [...members.values()].map((nets) => ({ nets, followers: [...downstream(nets)].slice(nets.length) }));
}

/** Iterates these nets alone, with every other held as it is in `held`. */
export function groupSolver(
  { circuit, evaluator, model }: WindowSolver,
  nets: readonly number[],
  held: Arrivals,
): WindowSolver {
  const free = new Set(nets);
  const hold = (net: number, slots: Float64Array): Float64Array | undefined => {
    const first = held.sinkIndex(net, 0);
    slots.set(held.times.subarray(first, first + SLOT * held.sinkCount(net)));
    return held.details[net];
  };
  const { switches } = evaluator;
  const partial: Evaluator = {
    ...evaluator,
    evaluate: (net, arrivals, aggressors, slots) =>
      free.has(net) ? evaluator.evaluate(net, arrivals, aggressors, slots) : hold(net, slots),
    visitInputs: (net, visit) => void (free.has(net) && evaluator.visitInputs(net, visit)),
    switches:
      switches &&
      ((): Switches => {
        const all = switches();
        return {
          ...all,
          evaluate: (net, arrivals, on, slots) =>
            free.has(net) ? all.evaluate(net, arrivals, on, slots) : hold(net, slots),
        };
      }),
  };
  const restricted: WindowModel = { ...model, prepare: () => partial };
  return new WindowSolver(circuit, restricted, { wanted: nets });
}
