/**
 * The worst alignment where superposition fails, by simulation, starting from the linear optimum.
 *
 * The arrival falls off a cliff where a dip stops reaching 50%, so slopes of the arrival mislead. The voltage at a
 * fixed moment has no cliff, and whatever pushes it further back at the deciding moment makes the arrival later still.
 * So each line search fits a parabola to that voltage, and the best trial ever seen is the answer.
 */
import type { Interval } from '../../circuit/windows';
import { worstAlignment, type AlignmentProblem } from '../../waveforms/alignment';
import { worstMove, type Move } from '../../waveforms/envelope';
import { valueAt } from '../simulator/signal';
import type { Trace } from '../simulator/trial';

/** By aggressor. */
export type Moves = readonly (Pick<Move, 'sign' | 'time'> | null)[];

export interface Probe {
  readonly moves: Moves;
  readonly trace: Trace;
  /** The extreme crossing, or the glitch's peak. */
  readonly time: number;
  /** Grows with the harm: the delay lost or gained, or the glitch's height. */
  readonly harm: number;
}

export interface Experiment {
  readonly problem: AlignmentProblem;
  readonly quietArrival: number;
  run(moves: Moves): Probe;
  /** 1 if a higher voltage at the sink does more harm, and otherwise −1. */
  readonly polarity: number;
  /** A gain in harm too small to search on for. */
  readonly negligible: number;
}

/** Aggressors beyond these move only with the rest. */
const MOST_TUNED = 5;
const MOST_ROUNDS = 8;
const MOST_STRIDES = 12;

/** Linear pulses that add up to less than this stay short of 50% with real gates too. */
export const DANGEROUS = 0.3;

/** A pulse below this share of the largest is not worth a search of its own. */
const MINOR = 0.02;

/** The search has converged once a round gains less than this share. */
const CONVERGED = 0.003;

export function searchWorst(experiment: Experiment): Probe {
  const { problem } = experiment;
  const linear = worstAlignment(problem);
  const search = new Search(experiment, experiment.run(linear.moves));
  const peaks = problem.threats.map(({ pulse, direct }) => (direct.length > 0 ? pulse.turns.peak : 0));
  const highest = Math.max(0, ...peaks);
  if (highest === 0) return search.best;
  // A tall pulse whose windows keep it away from the deciding moment is less worth tuning than a low one that is there.
  const reachable = peaks.map((peak, k) => (linear.moves[k]?.harm ?? 0) + MINOR * peak);
  const tuned = [...peaks.keys()]
    .filter((k) => peaks[k] > MINOR * highest)
    .sort((a, b) => reachable[b] - reachable[a])
    .slice(0, MOST_TUNED);
  const others = [...peaks.keys()].filter((k) => !tuned.includes(k));
  const widths = problem.threats.map(({ pulse }) => pulse.turns.peakTime + pulse.ramp / 2);

  search.aimAround(Number.isFinite(linear.time) ? linear.time : search.best.time, widths[tuned[0]]);
  if (problem.effect !== 'glitch') search.tryWindowEnds(widths[tuned[0]]);
  search.gather();
  for (let round = 0, share = 0.3; round < MOST_ROUNDS; round++) {
    const before = search.best.harm;
    for (const k of tuned) search.slide([k], share * widths[k]);
    if (tuned.length > 1) search.slide([...peaks.keys()], share * widths[tuned[0]]);
    if (others.length > 1) search.slide(others, share * widths[tuned[0]]);
    const gain = search.best.harm - before;
    if (gain < Math.max(experiment.negligible, CONVERGED * before) && round > 0) break;
    if (gain < 10 * CONVERGED * before) share /= 2;
  }
  return search.best;
}

/** What each aggressor would do to put the most linear noise at `time`. */
export function aimedAt({ threats }: AlignmentProblem, time: number): Moves {
  return threats.map((threat) => worstMove(threat, time));
}

class Search {
  constructor(
    private readonly experiment: Experiment,
    public best: Probe,
  ) {}

  /**
   * Moves all aggressors together, by the moment that they aim at. Beyond the cliff the harm is level and shows no way
   * back, so it also tries moments nearer to the quiet arrival, where no noise is too late to count.
   */
  aimAround(start: number, width: number): void {
    const { problem, quietArrival } = this.experiment;
    let centre = start;
    const improves = (time: number): boolean => {
      const before = this.best;
      if (this.attempt(aimedAt(problem, time)) !== this.best || this.best === before) return false;
      centre = time;
      return true;
    };
    const span = problem.effect === 'glitch' ? 0 : start - quietArrival;
    if (this.best.harm < Math.abs(span) / 2)
      [0, 1 / 3, 2 / 3].forEach((share) => improves(quietArrival + share * span));
    let stride = Math.max(width, Math.abs(span) / 2) / 2;
    for (let k = 0, way = 1; k < MOST_STRIDES && stride > width / 3; k++) {
      if (improves(centre + way * stride)) continue;
      if (k === 0 && improves(centre - stride)) way = -1;
      else if (!improves(centre + way * (stride /= 2)) && stride > width / 3) way = -way;
    }
  }

  /** A glitch that crosses 50% by itself decides the arrival from however far away its windows allow. */
  tryWindowEnds(width: number): void {
    const { problem } = this.experiment;
    const way = problem.effect === 'slowdown' ? 1 : -1;
    const { threats } = problem;
    if (threats.reduce((sum, { pulse }) => sum + pulse.turns.peak, 0) < DANGEROUS) return;
    const ends = threats.flatMap(({ pulse, direct }) =>
      direct.map(({ early, late }) => (way > 0 ? late : early) + pulse.turns.peakTime),
    );
    const beyond = ends.filter((time) => Number.isFinite(time) && way * (time - this.best.time) > width);
    for (const time of beyond.slice(0, MOST_TUNED)) this.attempt(aimedAt(problem, time));
  }

  /**
   * Has every aggressor switch the harmful way, as near to the deciding moment as it may. Linear pulses say that one
   * from afar does nothing, but it settles which transistor holds its net, and a real edge starts before its ramp.
   */
  gather(): void {
    const { moves, time } = this.best;
    const gathered = this.experiment.problem.threats.map(({ direct, pulse }, k) => {
      const [move, aim] = [moves[k], time - pulse.turns.peakTime];
      if (direct.length === 0) return move;
      const near = nearest(direct, aim);
      const holds = ({ early, late }: Interval, at: number): boolean => at >= early && at <= late;
      const isThere = move?.sign === 1 && direct.some((window) => holds(window, move.time) && holds(window, near));
      return isThere ? move : { sign: 1 as const, time: near };
    });
    this.attempt(gathered);
  }

  /** A line search on some aggressors, which slide together as far as their windows let them. */
  slide(aggressors: readonly number[], reach: number): void {
    const { problem, polarity } = this.experiment;
    const from = this.best;
    const shifted = (shift: number): Moves =>
      from.moves.map((move, k) => {
        const { direct, pulse } = problem.threats[k];
        const isIdle = !move || move.sign < 0;
        if (!aggressors.includes(k) || direct.length === 0 || (isIdle && aggressors.length > 1)) return move;
        return { sign: 1, time: nearest(direct, (isIdle ? from.time - pulse.turns.peakTime : move.time) + shift) };
      });
    const push = ({ trace }: Probe): number => polarity * valueAt(trace.times, trace.sink, from.time);
    const early = push(this.attempt(shifted(-reach), from));
    const late = push(this.attempt(shifted(reach), from));
    const bend = 2 * push(from) - early - late;
    const vertex = bend > 0 ? (late - early) / (2 * bend) : 3 * Math.sign(late - early);
    const shift = Math.max(-3, Math.min(3, vertex));
    if (Math.abs(shift) > 0.08) this.attempt(shifted(shift * reach), from);
  }

  private attempt(moves: Moves, known = this.best): Probe {
    const same = ({ moves: others }: Probe): boolean =>
      moves.every((move, k) => move?.time === others[k]?.time && move?.sign === others[k]?.sign);
    const probe = [known, this.best].find(same) ?? this.experiment.run(moves);
    if (probe.harm > this.best.harm) this.best = probe;
    return probe;
  }
}

export function nearest(intervals: readonly Interval[], time: number): number {
  return intervals
    .map(({ early, late }) => Math.min(late, Math.max(early, time)))
    .reduce((a, b) => (Math.abs(b - time) < Math.abs(a - time) ? b : a));
}
