/** Says when the workspace has left the step's start, and offers what it could become. */
import type { ReactElement } from 'react';
import type { Change, Goal } from '../../../formats/lesson/schema';
import { captured, isSameCircuit, startingAt } from '../../../service/lessons/authoring';
import { changedPaths, mayChange } from '../../../service/lessons/limits';
import { changeBetween, changed, type Stage } from '../../../service/lessons/stage';
import { Button } from '../../kit/controls/controls';
import { attempt } from '../../state/keeping/snapshot';
import { orRefuse, showStage } from './actions';
import { useEditing } from './context';

/** The goal's limits, widened to let its solution through. */
function allowing(goal: Goal, start: Stage, solved: Stage): string[] {
  const { circuit } = solved.scenario;
  const needed = changedPaths(start, solved).flatMap((path) => {
    const wire = path[0] === 'wires' ? path[1] : undefined;
    if (mayChange(goal, path.join('.'), wire)) return [];
    if (path[0] !== 'wires' || path.length > 2) return [path.join('.')];
    return [
      circuit.kind === 'drawing' && circuit.wires.some(({ name, shield }) => shield && name === wire)
        ? 'shields'
        : 'wires',
    ];
  });
  return [...new Set([...goal.mayChange, ...needed])];
}

export function CaptureBar({ start }: { readonly start: Stage | null }): ReactElement | null {
  const { lesson, step, update, live } = useEditing();
  const { predict, goal } = step;
  const now = captured(live);
  const from = (stage: Stage | null): Change | null =>
    stage && isSameCircuit(stage.scenario, now.scenario) ? changeBetween(captured(stage), now) : null;
  const isAt = (stage: Stage | null): boolean => JSON.stringify(from(stage)) === '{}';
  if (isAt(start)) return null;
  const tried = start && attempt(() => changed(start, predict?.set));
  const solved = tried && attempt(() => changed(tried, goal?.solution));
  const back = start && <Button onClick={() => showStage(start)}>Back to its start</Button>;
  if (isAt(tried) || isAt(solved)) {
    return (
      <div className="editor-capture" role="group" aria-label="The workspace">
        <p>On show is this step’s {isAt(tried) ? 'circuit after the prediction' : 'solution'}.</p>
        {back}
      </div>
    );
  }
  const [reveal, solution] = [from(start), from(tried)];
  return (
    <div className="editor-capture" data-changed role="group" aria-label="The workspace">
      <p>The workspace differs from this step.</p>
      {goal && solution && tried && (
        <Button onClick={() => update({ goal: { ...goal, solution, mayChange: allowing(goal, tried, now) } })}>
          Use as the solution
        </Button>
      )}
      {predict && reveal && !lesson.homework && (
        <Button onClick={() => update({ predict: { ...predict, set: reveal, holds: undefined } })}>
          Show after the prediction
        </Button>
      )}
      <Button onClick={() => orRefuse(() => update(startingAt(now)))}>Use as its start</Button>
      {back}
    </div>
  );
}
