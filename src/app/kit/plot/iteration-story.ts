/** What there is to say about an iteration, and which window shows it best. */
import { greatest, range, sum } from 'd3';
import { EDGES, happens, type Edge, type Interval } from '../../../engine/circuit/windows';
import { formatTime } from '../../../formats/text/display';
import type { Exploration, IterationSummary, Run } from '../../../service/core/exploration';
import { START_NAMES } from '../../state/playhead';
import { shortName } from '.';
import { difference } from './window-rows';

export const STARTS = ['least', 'greatest'] as const;

export interface Verdict {
  readonly tone: 'good' | 'warning' | 'danger';
  readonly headline: string;
  readonly detail: string;
}

const FAILURES = {
  cycle: 'Oscillates',
  diverged: 'Diverges',
  capped: 'Stopped at the cap',
};

/** What a run does instead of converging, as a verb phrase. */
export function failureOf({ status, period }: Pick<Run, 'status' | 'period'>): string {
  if (status === 'cycle') return `cycles, period ${period}`;
  return status === 'diverged' ? 'diverges' : 'hits the cap';
}

function failedVerdict(iteration: IterationSummary): Verdict | null {
  const failed = STARTS.filter((start) => iteration[start].status !== 'converged');
  const { status, period } = iteration[failed.at(0) ?? 'least'];
  if (status === 'converged') return null;
  const [first, second] = failed.map((start) => failureOf(iteration[start]));
  const detail =
    first === second
      ? 'neither start converges'
      : STARTS.map(
          (start) => `${failed.includes(start) ? failureOf(iteration[start]) : 'converges'} ${START_NAMES[start]}`,
        ).join('; ');
  return { tone: 'danger', headline: FAILURES[status] + (period ? `, period\u00a0${period}` : ''), detail };
}

export function verdictOf(iteration: IterationSummary): Verdict {
  const failure = failedVerdict(iteration);
  if (failure) return failure;
  const { gap, model } = iteration;
  if (!gap && !model.monotone) {
    return { tone: 'warning', headline: 'Both starts agree', detail: 'not monotone, so other answers may exist' };
  }
  if (!gap) return { tone: 'good', headline: 'One answer', detail: 'both starts agree' };
  const distance = Number.isFinite(gap.ps) ? formatTime(gap.ps).replace(' ', '\u00a0') : 'infinitely far';
  return {
    tone: 'warning',
    headline: `Two answers, ${distance}\u00a0apart`,
    detail: `the starts disagree on ${shortName(gap.net)}`,
  };
}

export interface Subject {
  readonly net: number;
  readonly edge: Edge;
}

export function historyOf(run: Run, { net, edge }: Subject): Interval[] {
  return run.frames.map(({ nets }) => nets[net].arrival[edge]);
}

function distance(a: Interval, b: Interval): number {
  return Math.max(difference(a.early, b.early), difference(a.late, b.late));
}

const VISIBLE_PS = 0.01;
/** A pass that moves less than this share of the run's largest move cannot be seen. */
const VISIBLE_SHARE = 0.005;

/** The last pass that is worth watching. */
export function lastVisiblePass({ frames }: Run): number {
  const largest = Math.max(0, ...frames.map(({ change }) => change).filter(Number.isFinite));
  return frames.findLastIndex(({ change }) => change > Math.max(VISIBLE_PS, VISIBLE_SHARE * largest));
}

/** The widest gap if the starts disagree, or else the most movement; but the victim wherever it has its share. */
export function subjectOf({ nets, iteration, victim }: Exploration): Subject {
  const gap = (subject: Subject): number => {
    const [below, above] = STARTS.map((start) => historyOf(iteration[start], subject));
    return distance(below[below.length - 1], above[above.length - 1]);
  };
  const movement = (subject: Subject): number =>
    sum(STARTS, (start) => {
      const history = historyOf(iteration[start], subject).filter(happens);
      const moves = history.slice(1).map((window, index) => distance(history[index], window));
      return sum(moves.filter(Number.isFinite));
    });
  const all = range(nets.length).flatMap((net) => EDGES.map((edge) => ({ net, edge })));
  const victims = all.filter(({ net }) => nets[net].name === victim?.name);
  for (const score of iteration.gap ? [gap, movement] : [movement]) {
    for (const candidates of [victims, all]) {
      const best = greatest(candidates, score);
      if (best && score(best) > VISIBLE_PS) return best;
    }
  }
  return [...victims, ...all].find((subject) => historyOf(iteration.least, subject).some(happens)) ?? all[0];
}

/** Whether two results have the same windows and victim. Parts that an answer repeats keep their identity. */
export function sameWindows(a: Exploration, b: Exploration): boolean {
  const parts = ['nets', 'pairs', 'iteration', 'netCount'] as const;
  return parts.every((part) => a[part] === b[part]) && a.victim?.name === b.victim?.name;
}
