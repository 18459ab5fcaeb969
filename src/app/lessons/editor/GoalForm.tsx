import { Plus } from 'lucide-react';
import { type ReactElement } from 'react';
import type { Goal } from '../../../formats/lesson/schema';
import { Button } from '../../kit/controls/controls';
import { SolutionValues } from './SolutionValues';
import { useEditing, useFault } from './context';
import { Chips, FormulaField, LineField, Problem, TextField } from './inputs';
import { changeOptions } from './paths';
import { Task } from './Task';

const MAX_LIMITS = 8;

export function GoalForm({ goal }: { readonly goal: Goal }): ReactElement {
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
          disabled={rules.length >= MAX_LIMITS}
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
