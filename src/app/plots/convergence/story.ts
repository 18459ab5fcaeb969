/** What there is to say about an iteration, and which window shows it best. */
import { greatest, range, sum } from 'd3';
import { EDGES, happens, type Edge, type Interval } from '../../../engine/circuit/windows';
import { formatTime } from '../../../formats/display';
import type { Exploration, IterationSummary, Run } from '../../../service/exploration';
import { shortName } from '../kit';
import { START_NAMES } from '../playhead';
import { difference } from '../windows/rows';

export const STARTS = ['least', 'greatest'] as const;

export interface Verdict {
  readonly tone: 'good' | 'warning' | 'danger';
  readonly headline: string;
  readonly detail: string;
}

const FAILURES = { cycle: 'cycles', diverged: 'diverges', capped: 'hits the cap on passes' };

export function verdictOf(iteration: IterationSummary): Verdict {
  const failures = STARTS.flatMap((start) => {
    const { status } = iteration[start];
    return status === 'converged' ? [] : [`${FAILURES[status]} ${START_NAMES[start]}`];
  });
  if (failures.length > 0) return { tone: 'danger', headline: 'Not converged', detail: `it ${failures.join(' and ')}` };
  const { gap } = iteration;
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
