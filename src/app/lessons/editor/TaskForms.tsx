import { Plus } from 'lucide-react';
import { type ReactElement } from 'react';
import type { Goal } from '../../../formats/lesson/schema';
import { taskOf } from '../../../service/lessons/homework';
import { QuantityField } from '../../kit/controls/QuantityField';
import { Button } from '../../kit/controls/controls';
import { useResults } from '../../state/results';
import { useEditing } from './context';
import { GoalForm } from './GoalForm';
import { choiceTitle, PredictionForm } from './PredictionForm';
import { QuestionForm } from './QuestionForm';

export function TaskForms(): ReactElement {
  const { lesson, step, update } = useEditing();
  const { predict, question, goal, points = 1 } = step;
  const victim = useResults((state) => state.exploration?.victim);
  const mayAdd = !lesson.homework || !taskOf(step);
  const measure = victim?.delay ? 'slowdown' : 'glitch';
  const newGoal = (): Goal => ({
    text: `Bring the ${measure} under {= before(${measure}) / 2}, half of what it is now.`,
    met: `${measure} < before(${measure}) / 2`,
    note: `The ${measure} is {= ${measure}}.`,
    mayChange: [],
  });
  return (
    <>
      {predict && <PredictionForm predict={predict} />}
      {question && <QuestionForm question={question} />}
      {goal && <GoalForm goal={goal} />}
      {lesson.homework && taskOf(step) && (
        <QuantityField
          label="Points"
          unit=""
          step={1}
          value={points}
          onChange={(to) => to >= 0 && to <= 1000 && update({ points: to })}
        />
      )}
      {mayAdd && (
        <div className="editor-row" role="group" aria-label="Add a task">
          {!predict && (
            <Button
              icon={<Plus />}
              title="The student picks one of several choices"
              onClick={() => update({ predict: { choices: ['', ''], answer: 1 } })}
            >
              {choiceTitle(lesson)}
            </Button>
          )}
          {!question && (
            <Button
              icon={<Plus />}
              title="The student works out a number"
              onClick={() =>
                update({ question: { answer: measure, unit: victim?.delay ? 'ps' : '%', tolerance: '5%' } })
              }
            >
              Numeric question
            </Button>
          )}
          {!goal && (
            <Button icon={<Plus />} title="The student changes the circuit" onClick={() => update({ goal: newGoal() })}>
              Goal
            </Button>
          )}
        </div>
      )}
    </>
  );
}
