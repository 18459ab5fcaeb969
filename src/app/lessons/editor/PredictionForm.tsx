import { Plus, X } from 'lucide-react';
import { useId, type ReactElement } from 'react';
import type { Lesson, Prediction } from '../../../formats/lesson/schema';
import { Button, IconButton } from '../../kit/controls/controls';
import { useEditing, useFault } from './context';
import { FormulaField, Problem, TextField } from './inputs';
import { Task } from './Task';

const MAX_CHOICES = 8;

/** Homework reveals nothing, so there is nothing to predict. */
export const choiceTitle = ({ homework }: Lesson): string => (homework ? 'Multiple choice' : 'Prediction');

export function PredictionForm({ predict }: { readonly predict: Prediction }): ReactElement {
  const { lesson, update } = useEditing();
  const { choices, answer, why, set } = predict;
  const name = useId();
  const change = (fields: Partial<Prediction>): void => update({ predict: { ...predict, ...fields } });
  const remove = (k: number): void =>
    change({
      choices: choices.toSpliced(k, 1),
      answer: typeof answer === 'number' && answer > k ? Math.max(1, answer - 1) : answer,
    });
  const [answerFault, holdsFault, setFault] = [
    useFault('predict.answer'),
    useFault('predict.holds'),
    useFault('predict.set'),
  ];
  return (
    <Task title={choiceTitle(lesson)} onRemove={() => update({ predict: undefined })}>
      <p className="hint">Ask the question in the text above. Mark the right choice.</p>
      {choices.map((choice, k) => (
        <div key={k} className="editor-row editor-choice">
          <input
            type="radio"
            name={name}
            aria-label={`Choice ${k + 1} is right`}
            checked={answer === k + 1}
            onChange={() => change({ answer: k + 1 })}
          />
          <input
            className="text-input"
            aria-label={`Choice ${k + 1}`}
            placeholder={`Choice ${k + 1}`}
            maxLength={500}
            value={choice}
            onChange={({ target }) => change({ choices: choices.with(k, target.value) })}
          />
          <IconButton
            label={`Remove choice ${k + 1}`}
            icon={<X />}
            disabled={choices.length <= 2}
            onClick={() => remove(k)}
          />
        </div>
      ))}
      <div className="editor-row">
        <Button
          icon={<Plus />}
          disabled={choices.length >= MAX_CHOICES}
          onClick={() => change({ choices: [...choices, ''] })}
        >
          Choice
        </Button>
        {lesson.homework && typeof answer === 'number' && (
          <Button className="quiet" onClick={() => change({ answer: 'if(slowdown > 20 ps, 1, 2)' })}>
            It depends on the student’s values
          </Button>
        )}
      </div>
      {typeof answer === 'string' && (
        <FormulaField
          label="Number of the right choice"
          value={answer}
          fault={answerFault}
          onChange={(to) => change({ answer: to })}
        />
      )}
      {!lesson.homework && (
        <>
          <TextField
            label="Explanation"
            value={why}
            placeholder="Shown once the student has chosen"
            onChange={(to) => change({ why: to })}
          />
          <p className="hint">
            {set
              ? 'Choosing makes your change to the circuit. '
              : 'To let the circuit give the answer, make the change in it now.'}
            {set && (
              <button
                type="button"
                className="plain-button lesson-term"
                onClick={() => change({ set: undefined, holds: undefined })}
              >
                Remove it
              </button>
            )}
          </p>
        </>
      )}
      <Problem>{setFault}</Problem>
      {predict.holds !== undefined && (
        <FormulaField
          label="True after the change"
          value={predict.holds}
          fault={holdsFault}
          onChange={(to) => change({ holds: to || undefined })}
        />
      )}
    </Task>
  );
}
