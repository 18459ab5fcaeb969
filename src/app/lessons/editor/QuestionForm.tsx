import { type ReactElement } from 'react';
import { isAlike, UNITS } from '../../../formats/lesson/amounts';
import type { Question } from '../../../formats/lesson/schema';
import { evaluate } from '../../../service/lessons/evaluate';
import { Select } from '../../kit/controls/controls';
import { useEditing, useFault } from './context';
import { FormulaField, LineField, Problem, TextField } from './inputs';
import { Task } from './Task';

const UNIT_OPTIONS = [{ value: '', label: 'none' }, ...[...UNITS.keys()].map((unit) => ({ value: unit, label: unit }))];

export function QuestionForm({ question }: { readonly question: Question }): ReactElement {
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
