/**
 * Lists the fixpoints of a monotone model.
 *
 * A discrete model's fixpoint is a setting of its switches that the resulting windows reproduce. A switch that is on
 * in the least fixpoint is on in all, and one that is off in the greatest is off in all, so only the rest are branched
 * on. At each node the windows with every undecided switch off, and with every one on, bracket whatever lies below:
 * a switch that holds in the narrow ones must be on, and one that fails in the wide ones must be off.
 */
import { TOLERANCE, type Arrivals } from '../windows/arrivals';
import { visitFanIn } from '../windows/launch';
import type { Switches } from '../windows/window-model';
import { SAME_ANSWER, type WindowSolver } from './iteration';
import type { Outcome } from './run';

interface Fixpoint {
  readonly arrivals: Arrivals;
  /** Which of the contested switches are on, as ascending indices into `contested`. */
  readonly active: readonly number[];
}

export interface FixpointSet {
  /** Least first and greatest last, and each after all that it contains. */
  readonly fixpoints: readonly Fixpoint[];
  /** Why the list may be partial. */
  readonly partial: 'cap' | 'continuous' | 'unsettled' | null;
  /** The switches that differ between the least and the greatest. */
  readonly contested: Switches['pairs'];
  readonly mutual: boolean;
}

export const MOST_FIXPOINTS = 4096;

/** Bounds the memory and the time that a large circuit takes: stored times, and nets and switches visited. */
const MOST_STORED_TIMES = 2e7;
const MOST_WORK = 2e7;

export function listFixpoints(solver: WindowSolver, cap = MOST_FIXPOINTS): FixpointSet {
  const [least, greatest] = [solver.solve('least'), solver.solve('greatest')];
  const settled = least.status === 'converged' && greatest.status === 'converged';
  const switches = solver.model.discrete && settled ? solver.evaluator.switches?.() : undefined;
  if (!switches) return bothEnds(solver, least, greatest);
  const search = new Search(solver, switches, least.arrivals, greatest.arrivals);
  const limit = Math.max(2, Math.min(cap, Math.floor(MOST_STORED_TIMES / least.arrivals.times.length)));
  const { found, complete } = search.run(limit);
  const all = search.contested.map((_, k) => k);
  // Off is tried first, so a partial list has the least and lacks the greatest.
  if (!complete) found.splice(limit - 1, Infinity, { arrivals: greatest.arrivals, active: all });
  if (found[0].active.length > 0) found.unshift({ arrivals: least.arrivals, active: [] });
  return {
    fixpoints: found.sort((a, b) => a.active.length - b.active.length),
    partial: complete ? null : 'cap',
    contested: search.contested.map((index) => switches.pairs[index]),
    mutual: switches.mutual,
  };
}

/** Without switches only the two ends are known. They are all there is if they meet. */
function bothEnds({ model }: WindowSolver, least: Outcome, greatest: Outcome): FixpointSet {
  const ends = [least, greatest].filter(({ status }) => status === 'converged');
  const meet = ends.length === 2 && least.arrivals.distanceTo(greatest.arrivals) < SAME_ANSWER;
  return {
    fixpoints: ends.slice(0, meet ? 1 : 2).map(({ arrivals }) => ({ arrivals, active: [] })),
    partial: ends.length < 2 || model.nonMonotone ? 'unsettled' : meet ? null : 'continuous',
    contested: [],
    mutual: true,
  };
}

/** The windows with every undecided switch one way. */
interface Bracket {
  readonly on: Uint8Array;
  readonly start: Arrivals;
  readonly arrivals: Arrivals;
}

class Search {
  readonly contested: readonly number[];
  private readonly narrow: Bracket;
  private readonly wide: Bracket;
  /** The nets that a contested switch can move, in signal order. */
  private readonly movable: readonly number[];
  /** Decided switches, oldest first. */
  private readonly trail: number[] = [];
  private work = 0;

  constructor(
    private readonly solver: WindowSolver,
    private readonly switches: Switches,
    least: Arrivals,
    greatest: Arrivals,
  ) {
    [this.narrow, this.wide] = [least, greatest].map((start) => ({
      on: Uint8Array.from(switches.pairs, (_, index) => Number(switches.holds(index, start))),
      start,
      arrivals: start.copy(),
    }));
    this.contested = [...switches.pairs.keys()].filter((index) => this.isUndecided(index));
    const moves = new Set(this.contested.flatMap((index) => [switches.pairs[index].net, switches.pairs[index].other]));
    for (let size = -1; size < moves.size;) {
      size = moves.size;
      for (const net of solver.order)
        visitFanIn(solver.circuit, net, (input) => void (moves.has(input) && moves.add(net)));
    }
    this.movable = [...solver.order].filter((net) => moves.has(net));
  }

  run(limit: number): { found: Fixpoint[]; complete: boolean } {
    const found: Fixpoint[] = [];
    /** Switches that were tried off and are still to be tried on, each with the trail's length before it. */
    const branches: { index: number; depth: number }[] = [];
    while (found.length <= limit && this.work < MOST_WORK) {
      if (this.propagate()) {
        const index = this.contested.find((each) => this.isUndecided(each));
        if (index !== undefined) {
          branches.push({ index, depth: this.trail.length });
          this.decide(index, 0);
          continue;
        }
        const active = this.contested.flatMap((each, k) => (this.narrow.on[each] ? [k] : []));
        found.push({ arrivals: this.narrow.arrivals.copy(), active });
      }
      const branch = branches.pop();
      if (!branch) return { found, complete: found.length <= limit };
      for (const index of this.trail.splice(branch.depth)) [this.narrow.on[index], this.wide.on[index]] = [0, 1];
      this.decide(branch.index, 1);
    }
    return { found, complete: false };
  }

  private isUndecided(index: number): boolean {
    return this.narrow.on[index] < this.wide.on[index];
  }

  private decide(index: number, on: number): void {
    this.narrow.on[index] = this.wide.on[index] = on;
    this.trail.push(index);
  }

  /** Decides what the brackets force. False if they contradict a decision. */
  private propagate(): boolean {
    for (let decided = -1; decided < this.trail.length;) {
      decided = this.trail.length;
      this.refresh(this.narrow);
      this.refresh(this.wide);
      this.work += this.contested.length;
      for (const index of this.contested) {
        const mustBeOn = this.switches.holds(index, this.narrow.arrivals);
        if (!mustBeOn && this.switches.holds(index, this.wide.arrivals)) continue;
        if (this.isUndecided(index)) this.decide(index, Number(mustBeOn));
        else if (this.narrow.on[index] !== Number(mustBeOn)) return false;
      }
    }
    return true;
  }

  /** One pass is enough without latches. A loop through one could hold on to a wider window, so each starts afresh. */
  private refresh({ on, start, arrivals }: Bracket): void {
    const { slots } = this.solver;
    for (const net of this.movable) arrivals.copyNet(start, net);
    for (let moved = true; moved && this.work < MOST_WORK; this.work += this.movable.length) {
      moved = false;
      for (const net of this.movable) {
        const detail = this.switches.evaluate(net, arrivals, on, slots);
        if (arrivals.store(net, slots, detail) > TOLERANCE) moved = true;
      }
    }
  }
}
