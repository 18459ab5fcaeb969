/**
 * Branch and bound for the most noise that logic allows. A case is a range of moments and, for each aggressor, a range
 * of harm. The solver says whether the lower ends can be reached together, and the upper ends add up to a bound.
 */
import { bisector, max, maxIndex, sum } from 'd3';
import { type Aig, FALSE, type Signal, TRUE } from '../aig';
import type { Prover } from '../prover';
import { Conflicts } from './conflicts';

export interface Contest {
  readonly moments: number;
  /** By aggressor: each harmful edge that it might make. Only its most harmful one counts. */
  readonly edges: readonly (readonly Signal[])[];
  /** The most that an edge adds at the moments from `first` to `last`, or more. Exact for a single moment. */
  harm(aggressor: number, edge: number, first: number, last: number): number;
  /** True where the victim rests at its level. */
  quiet(moment: number): Signal;
  /** Known not to be passed. */
  readonly ceiling: number;
  /** What the witness should also show where it can, the most wanted first. */
  readonly wishes: readonly Signal[];
}

export interface Found<Witness> {
  /** No pair of vectors gives more. */
  readonly bound: number;
  readonly finished: boolean;
  readonly witness: Witness | null;
}

/** Reads the solver's model. By aggressor, `counted` is the edge that counts, or −1. */
export type ReadWitness<Witness> = (moment: number, counted: readonly number[]) => Witness;

/** What one of the solver's models does. */
interface Sample {
  readonly fired: readonly (readonly number[])[];
  readonly quietAt: readonly number[];
}

type Answer = Sample | 'unsatisfiable' | 'unknown';

interface Case {
  readonly first: number;
  readonly last: number;
  /** Each aggressor's harm is above its floor, and at most its cap. */
  readonly floors: readonly number[];
  readonly caps: readonly number[];
  readonly bound: number;
  readonly sample: Sample | null;
}

/** Noise that differs by less than this share of the supply is the same. */
const TIE = 1e-9;
/** A floor that staying quiet clears. */
const FREE = -1;

/** A case is cut this far from what an aggressor has reached to what it might. */
const CUT = 0.7;

/** Each costs a call of the solver, and is granted only while time is left. */
const MOST_ASKED = 12;

const byBound = bisector((each: Case) => each.bound);

export class Search<Witness> {
  private best = -1;
  private witness: Witness | null = null;
  private scene: { readonly moment: number; readonly counted: readonly number[] } | null = null;
  private readonly harms = new Map<number, number[][]>();
  private readonly conflicts = new Conflicts();
  private readonly samples: Sample[] = [];
  /** Each aggressor adds one fixed harm or none, so what is learned in one case holds in all. */
  private readonly allOrNothing: boolean;

  constructor(
    private readonly prover: Prover,
    private readonly contest: Contest,
    private readonly read: ReadWitness<Witness>,
    private readonly deadline: number,
  ) {
    this.allOrNothing = contest.moments === 1 && contest.edges.every((edges) => edges.length <= 1);
  }

  /** Dives from the most promising case, so that the witness and the bound both improve as time allows. */
  run(): Found<Witness> {
    const { moments, edges, ceiling } = this.contest;
    const [floors, caps] = [FREE, Infinity].map((value) => edges.map(() => value));
    const open: Case[] = [{ first: 0, last: moments - 1, floors, caps, bound: ceiling, sample: null }];
    for (let top = open.pop(); top && top.bound > this.best + TIE; top = open.pop()) {
      const dive = [top];
      for (let now = dive.pop(); now; now = dive.pop()) {
        const parts = performance.now() > this.deadline ? 'unknown' : this.split(now);
        if (parts === 'unknown') {
          const bound = Math.max(this.best, max([now, ...dive, ...open.slice(-1)], (each) => each.bound) ?? 0);
          return { bound, finished: bound <= this.best + TIE, witness: this.witness };
        }
        if (parts === 'beaten') break;
        dive.push(...parts);
      }
      for (const each of dive) open.splice(byBound.right(open, each.bound), 0, each);
    }
    return { bound: Math.max(0, this.best), finished: true, witness: this.tidied() };
  }

  /** The solver sets whatever the noise does not depend on as it pleases. This finds the same noise without that. */
  private tidied(): Witness | null {
    const { prover, contest, scene, deadline } = this;
    if (!scene) return null;
    const { moment, counted } = scene;
    const granted = [contest.quiet(moment), ...counted.flatMap((edge, k) => (edge < 0 ? [] : contest.edges[k][edge]))];
    let [witness, asked] = [this.witness, 0];
    const grant = (wishes: readonly Signal[]): void => {
      if (wishes.length === 0 || asked++ >= MOST_ASKED || !prover.usable || performance.now() > deadline) return;
      if (prover.solve([...granted, ...wishes], deadline) === 'satisfiable') {
        granted.push(...wishes);
        witness = this.read(moment, counted);
      } else if (wishes.length > 1) {
        grant(wishes.slice(0, wishes.length >> 1));
        grant(wishes.slice(wishes.length >> 1));
      }
    };
    grant(contest.wishes.slice(0, 1));
    grant(contest.wishes.slice(1));
    return witness;
  }

  /** The parts of a case, the one to try first at the end. None if logic rules it out. */
  private split(now: Case): Case[] | 'beaten' | 'unknown' {
    const { first, last } = now;
    const harms = this.harmsBetween(first, last);
    const caps = harms.map((each, k) => reachable(each, now.caps[k], first === last));
    const total = sum(caps);
    const floors = now.floors.map((floor, k) => Math.max(floor, this.best - (total - caps[k])));
    const bound = Math.min(now.bound, total - this.conflicts.leastLoss(floors, caps));
    if (bound <= this.best + TIE) return 'beaten';
    if (floors.some((floor, k) => floor >= caps[k])) return [];

    const reachedBy = ({ fired }: Sample): number[] => fired.map((each, k) => max(each, (e) => harms[k][e]) ?? 0);
    const fits = (sample: Sample): boolean =>
      sample.quietAt.some((moment) => first <= moment && moment <= last) &&
      reachedBy(sample).every((harm, k) => harm > floors[k]);
    const sample = now.sample && fits(now.sample) ? now.sample : this.solve(first, last, floors);
    if (sample === 'unknown') return sample;
    if (sample === 'unsatisfiable') return [];
    if (bound <= this.best + TIE) return 'beaten';

    const reached = reachedBy(sample).map((harm, k) => Math.min(harm, caps[k]));
    const narrowed = { first, last, floors, caps, bound, sample };
    if (first < last && sum(reached) > this.best + TIE) {
      const middle = (first + last) >> 1;
      const halves = [
        { ...narrowed, last: middle },
        { ...narrowed, first: middle + 1 },
      ];
      const promise = (half: Case): number =>
        sum(this.harmsBetween(half.first, half.last), (each, k) => reachable(each, caps[k], false));
      return halves
        .map((half) => ({ ...half, bound: Math.min(bound, promise(half)) }))
        .sort((a, b) => a.bound - b.bound);
    }
    const k = maxIndex(caps, (cap, each) => cap - reached[each]);
    const cut = reachable(harms[k], reached[k] + CUT * (caps[k] - reached[k]), true);
    return [
      { ...narrowed, caps: caps.with(k, cut), bound: Math.min(bound, total - caps[k] + cut) },
      { ...narrowed, floors: floors.with(k, cut) },
    ];
  }

  private solve(first: number, last: number, floors: readonly number[]): Answer {
    const { prover, contest, deadline } = this;
    const harms = this.harmsBetween(first, last);
    const wanted = contest.edges.map((edges, k) =>
      floors[k] < 0
        ? TRUE
        : anyOf(prover.aig, (e) => (harms[k][e] > floors[k] ? edges[e] : FALSE), 0, edges.length - 1),
    );
    const quiet = anyOf(prover.aig, (moment) => contest.quiet(moment), first, last);
    const ask = (some: readonly number[]): Answer => {
      const known = this.allOrNothing && this.samples.find(({ fired }) => some.every((k) => fired[k].length > 0));
      if (known) return known;
      const verdict = prover.solve([quiet, ...some.map((k) => wanted[k])], deadline);
      return verdict === 'satisfiable' ? this.sample(first, last) : verdict;
    };
    const forced = [...wanted.keys()].filter((k) => floors[k] >= 0);
    const answer = ask(forced);
    if (answer === 'unsatisfiable' && this.allOrNothing)
      this.conflicts.learn(forced, (some) => ask(some) === 'unsatisfiable');
    return answer;
  }

  /** Takes the solver's model, and keeps it as the witness if it is the noisiest yet. */
  private sample(first: number, last: number): Sample {
    const { prover, contest } = this;
    const fired = contest.edges.map((edges) => [...edges.keys()].filter((e) => prover.value(edges[e])));
    const quietAt: number[] = [];
    let improved = -1;
    for (let moment = first; moment <= last; moment++) {
      if (!prover.value(contest.quiet(moment))) continue;
      quietAt.push(moment);
      const noise = sum(fired, (each, k) => max(each, (e) => contest.harm(k, e, moment, moment)) ?? 0);
      if (noise > this.best) [this.best, improved] = [noise, moment];
    }
    if (improved >= 0) {
      const counted = fired.map((each, k) => each[maxIndex(each, (e) => contest.harm(k, e, improved, improved))] ?? -1);
      this.witness = this.read(improved, counted);
      this.scene = { moment: improved, counted };
    }
    if (this.allOrNothing) this.samples.push({ fired, quietAt });
    return { fired, quietAt };
  }

  private harmsBetween(first: number, last: number): number[][] {
    const { contest } = this;
    const key = first * contest.moments + last;
    const harms =
      this.harms.get(key) ?? contest.edges.map((all, k) => all.map((_, e) => contest.harm(k, e, first, last)));
    this.harms.set(key, harms);
    return harms;
  }
}

/** The most harm that is possible under a cap. Only at a single moment is it one of `harms`, or nothing. */
function reachable(harms: readonly number[], cap: number, single: boolean): number {
  let best = 0;
  // A cap from a range of moments can round to just under the same harm at one of them.
  for (const harm of harms) if (harm > best && (harm <= cap + TIE || !single)) best = harm;
  return Math.min(best, cap);
}

/** A balanced tree, so that hashing lets overlapping ranges share their nodes. */
function anyOf(aig: Aig, signalAt: (index: number) => Signal, first: number, last: number): Signal {
  if (first >= last) return first === last ? signalAt(first) : FALSE;
  const middle = (first + last) >> 1;
  return aig.or(anyOf(aig, signalAt, first, middle), anyOf(aig, signalAt, middle + 1, last));
}
