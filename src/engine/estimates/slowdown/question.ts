/** How much later than its quiet self the victim's latest edge can arrive. */
import { happens } from '../../circuit/windows';
import type { AlignmentProblem } from '../../waveforms/alignment';
import type { Answer, Method, Question, Subject } from '../method';

type Estimator = (subject: Subject, problem: AlignmentProblem) => Answer;

const WORDS = {
  slowdown: { end: 'end', unbounded: 'pull the victim back past 50%, however late' },
  speedup: { end: 'start', unbounded: 'push the victim past 50%, however early' },
};

/** Wraps an estimate, so that it sees only an edge that happens at a known time and never answers with infinity. */
export function ofExtremeEdge(effect: keyof typeof WORDS, estimate: Estimator): Method['answer'] {
  const { end, unbounded } = WORDS[effect];
  return (subject) => {
    const { victim, sink, edge } = subject;
    if (!happens(victim.launch[edge])) return { declined: `The victim never ${edge}s.` };
    if (!Number.isFinite(victim.launchFor(edge, effect))) return { declined: `The victim’s window has no ${end}.` };
    const answer = estimate(subject, victim.problem(sink, edge, effect));
    if ('declined' in answer || Number.isFinite(answer.value)) return answer;
    return { declined: `Noise alone can ${unbounded}, so the delay has no bound.` };
  };
}

export function ofLatestEdge(estimate: Estimator): Method['answer'] {
  return ofExtremeEdge('slowdown', estimate);
}

export const SLOWDOWN: Question = {
  id: 'slowdown',
  title: 'Worst slowdown',
  quantity: 'slowdownPs',
  referenceTitle: 'Exact worst alignment, linear drivers',
  reference: ofLatestEdge(({ victim, sink, edge }) => ({ value: victim.harm(sink, edge, 'slowdown') })),
};
