import { useEffect, useRef, type ReactElement } from 'react';
import { PAPERS } from '../../formats/papers/papers';
import type { Variant } from '../../service/lessons/script';
import { setChoice } from '../state/choices';
import { openPaper } from '../state/paper';
import { Controls } from './Controls';
import { Pointer } from './Pointer';
import { Prose } from './Prose';
import { GoalCard, PredictionCard, QuestionCard } from './Tasks';
import { HomeworkTask } from './homework/HomeworkTask';
import { PLACE } from './place';
import { guessAt, showSolution } from './play';
import type { Progress } from './progress';

interface StepBodyProps {
  readonly variant: Variant;
  readonly index: number;
  readonly progress: Progress;
}

export function StepBody({ variant, index, progress }: StepBodyProps): ReactElement {
  const { steps, homework, papers = [] } = variant.lesson;
  const step = steps[index];
  const { title, point, predict, question, goal } = step;
  const { reading, waiting } = progress;
  const heading = useRef<HTMLHeadingElement>(null);
  // A screen reader starts on the new step, and Tab leads on into it.
  useEffect(() => heading.current?.focus({ preventScroll: true }), []);
  const solve = goal?.solution && !homework ? () => showSolution(variant, index) : undefined;
  return (
    <div className="lesson-body" aria-busy={reading.pending ?? false} tabIndex={0} role="group" aria-label={title}>
      <h3 ref={heading} tabIndex={-1}>
        {title}
      </h3>
      <Prose text={reading.text} />
      {homework && <HomeworkTask variant={variant} index={index} choices={reading.choices} />}
      {!homework && predict && <PredictionCard {...progress} onGuess={(k) => guessAt(variant, index, k)} />}
      {!homework && question && waiting !== 'prediction' && (
        <QuestionCard {...progress} question={question} onAnswer={(typed) => setChoice(PLACE.typed, typed)} />
      )}
      {goal && !waiting && (
        <GoalCard reading={reading} onShow={solve}>
          <Controls step={step} />
        </GoalCard>
      )}
      {!goal && !waiting && <Controls step={step} />}
      {reading.problem !== undefined && (
        <p className="lesson-problem" role="alert">
          {reading.problem} Undo your change, or choose “Reset step”.
        </p>
      )}
      {point && <Pointer target={point} mayBeHidden={waiting !== null} />}
      {index === steps.length - 1 && <Papers ids={papers.filter((id) => Object.hasOwn(PAPERS, id))} />}
    </div>
  );
}

function Papers({ ids }: { readonly ids: readonly string[] }): ReactElement | null {
  if (ids.length === 0) return null;
  return (
    <p className="lesson-papers">
      Behind this lesson:{' '}
      {ids.map((id) => (
        <button
          key={id}
          type="button"
          className="plain-button lesson-term"
          title={PAPERS[id].title}
          onClick={() => openPaper(id)}
        >
          {PAPERS[id].name}
        </button>
      ))}
    </p>
  );
}
