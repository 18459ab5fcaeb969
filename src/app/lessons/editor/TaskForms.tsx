import { Plus, Trash2, X } from 'lucide-react';
import { useId, type ReactElement, type ReactNode } from 'react';
import { isAlike, UNITS } from '../../../formats/lesson/amounts';
import type { Goal, Lesson, Prediction, Question } from '../../../formats/lesson/schema';
import { evaluate } from '../../../service/lessons/evaluate';
import { taskOf } from '../../../service/lessons/homework';
import { QuantityField } from '../../kit/controls/QuantityField';
import { Button, IconButton, Select } from '../../kit/controls/controls';
import { useResults } from '../../state/results';
import { SolutionValues } from './SolutionValues';
import { useEditing, useFault } from './context';
import { Chips, FormulaField, LineField, Problem, TextField } from './inputs';
import { changeOptions } from './paths';

const MAX_CHOICES = 8;

/** Homework reveals nothing, so there is nothing to predict. */
const choiceTitle = ({ homework }: Lesson): string => (homework ? 'Multiple choice' : 'Prediction');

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

function Task({
  title,
  onRemove,
  children,
}: {
  readonly title: string;
  readonly onRemove: () => void;
  readonly children: ReactNode;
}): ReactElement {
  return (
    <div className="lesson-card editor-task" role="group" aria-label={title}>
      <header>
        <h4>{title}</h4>
        <IconButton label={`Remove the ${title.toLowerCase()}`} icon={<Trash2 />} onClick={onRemove} />
      </header>
      {children}
    </div>
  );
}

function PredictionForm({ predict }: { readonly predict: Prediction }): ReactElement {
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

const UNIT_OPTIONS = [{ value: '', label: 'none' }, ...[...UNITS.keys()].map((unit) => ({ value: unit, label: unit }))];

function QuestionForm({ question }: { readonly question: Question }): ReactElement {
  const { lesson, live, update } = useEditing();
  const change = (fields: Partial<Question>): void => update({ question: { ...question, ...fields } });
  const [answerFault, toleranceFault] = [useFault('question.answer'), useFault('question.tolerance')];
  // Only once the author leaves the field, so that a unit which they chose does not change as they type.
  const followUnit = async (): Promise<void> => {
    const value = await evaluate(question.answer, lesson, live).catch(() => null);
    const fitting = [...UNITS].filter(
      ([, unit]) => typeof value === 'object' && value && isAlike(unit, value) && unit.isShare === value.isShare,
    );
    if (value !== null && !fitting.some(([name]) => name === question.unit))
      update((step) => ({ question: step.question && { ...step.question, unit: fitting.at(0)?.[0] ?? '' } }));
  };
  return (
    <Task title="Numeric question" onRemove={() => update({ question: undefined })}>
      <p className="hint">
        Ask the question in the text above. The answer is a number with its unit, a live value, or a formula of them.
      </p>
      <div onBlur={() => void followUnit()}>
        <FormulaField
          label="Right answer"
          atStart
          value={question.answer}
          placeholder="0.69 * driverResistance * load"
          fault={answerFault}
          onChange={(answer) => change({ answer })}
        />
      </div>
      <div className="editor-pair">
        <div className="editor-field">
          <span>Unit</span>
          <Select label="Unit" value={question.unit} options={UNIT_OPTIONS} onChange={(unit) => change({ unit })} />
        </div>
        <LineField
          label={question.unit === '%' ? 'Tolerance, in points' : 'Tolerance'}
          value={question.tolerance}
          placeholder="5%, or 2 ps"
          onChange={(tolerance) => change({ tolerance })}
        />
      </div>
      <Problem>{toleranceFault}</Problem>
      {!lesson.homework && (
        <TextField
          label="Explanation"
          value={question.why}
          placeholder="Shown with the right answer"
          onChange={(why) => change({ why })}
        />
      )}
    </Task>
  );
}

function GoalForm({ goal }: { readonly goal: Goal }): ReactElement {
  const { lesson, update, fields, live } = useEditing();
  const { rules = [] } = goal;
  const change = (given: Partial<Goal>): void => update({ goal: { ...goal, ...given } });
  const [metFault, limitFault, solutionFault] = [
    useFault('goal.met'),
    useFault('goal.mayChange'),
    useFault('goal.solution'),
  ];
  return (
    <Task title="Goal" onRemove={() => update({ goal: undefined })}>
      <TextField label="What to do" value={goal.text} onChange={(text) => change({ text })} />
      <FormulaField
        label="Met when"
        value={goal.met}
        placeholder="slowdown < 10 ps"
        fault={metFault}
        onChange={(met) => change({ met })}
      />
      {goal.solution ? (
        <>
          {lesson.homework && <SolutionValues solution={goal.solution} onChange={(solution) => change({ solution })} />}
          <Problem>{solutionFault}</Problem>
        </>
      ) : (
        <p className="editor-todo">
          Now meet the goal yourself, in the circuit or the inspector, and choose “Use as the solution”.
        </p>
      )}
      <Chips
        label="The student may change"
        prompt="Allow"
        chosen={goal.mayChange}
        options={changeOptions(fields, live.scenario)}
        fault={limitFault}
        onChange={(mayChange) => change({ mayChange })}
      />
      {rules.map((rule, k) => (
        <div key={k} className="editor-rule">
          <FormulaField
            label={`Limit ${k + 1}`}
            value={rule.must}
            onChange={(must) => change({ rules: rules.with(k, { ...rule, must }) })}
          />
          <LineField
            label="If it is broken, say"
            value={rule.otherwise}
            onChange={(otherwise) => change({ rules: rules.with(k, { ...rule, otherwise }) })}
          />
          <Button className="quiet" onClick={() => change({ rules: rules.toSpliced(k, 1) })}>
            Remove limit {k + 1}
          </Button>
        </div>
      ))}
      {rules.length > 0 && (
        <p className="hint">Students learn of a limit only by breaking it, so state it under “What to do”.</p>
      )}
      <div className="editor-row">
        <Button
          icon={<Plus />}
          disabled={rules.length >= MAX_CHOICES}
          onClick={() =>
            change({
              rules: [...rules, { must: 'driverResistance >= 500 Ω', otherwise: 'Keep the driver at 500 Ω or more.' }],
            })
          }
        >
          Limit
        </Button>
      </div>
      <TextField
        label="Progress"
        value={goal.note}
        placeholder="Shown as the student works"
        onChange={(note) => change({ note })}
      />
    </Task>
  );
}
