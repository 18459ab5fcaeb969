import type { ReactElement } from 'react';
import { countOf } from '../../../formats/text/display';
import { taskOf } from '../../../service/lessons/homework';
import type { Variant } from '../../../service/lessons/script';
import { Phrase } from '../Prose';
import { NumberForm } from '../Tasks';
import { areAnswersKept, setAnswer, useAnswers } from './answers';

interface HomeworkTaskProps {
  readonly variant: Variant;
  readonly index: number;
  readonly choices: readonly string[];
}

/** Takes an answer without saying whether it is right. A goal needs no card of its own here. */
export function HomeworkTask({ variant, index, choices }: HomeworkTaskProps): ReactElement | null {
  const step = variant.lesson.steps[index];
  const { predict, question, points = 1 } = step;
  const answer = useAnswers(variant).find((each) => each.step === index + 1);
  if (!taskOf(step)) return null;
  const keep = (number: string): void => setAnswer(variant, index, { number });
  const tolerance =
    question?.unit === '%' ? question.tolerance.replace(/\s*%$/, ' percentage points') : question?.tolerance;
  const kept = !answer
    ? ''
    : areAnswersKept()
      ? ' Saved: you can change it until you hand in.'
      : ' This browser will not store it, so hand in before you close the tab.';
  const status = (
    <p className="hint" role="status">
      {countOf(points, 'point')}.{question && ` Within ${tolerance} counts as right.`}
      {kept}
    </p>
  );
  if (!predict && !question) return status;
  return (
    <div className="lesson-card" role="group" aria-label="Your answer">
      <h4>Your answer</h4>
      {choices.map((choice, k) => (
        <button
          key={k}
          type="button"
          className="lesson-choice"
          aria-pressed={answer?.choice === k + 1}
          onClick={() => setAnswer(variant, index, { choice: k + 1 })}
        >
          <span>
            <Phrase text={choice} />
          </span>
        </button>
      ))}
      {question && (
        <NumberForm question={question} initial={answer?.number ?? ''} action="Save" onAnswer={keep} onLeave={keep} />
      )}
      {status}
    </div>
  );
}
