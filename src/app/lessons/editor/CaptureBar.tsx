/** Says when the workspace has left the step's start, and offers what it could become. */
import type { ReactElement } from 'react';
import type { Change, Goal, Lesson } from '../../../formats/lesson/schema';
import { captured, isAt, isSameCircuit, rangesIn, startingAt } from '../../../service/lessons/authoring';
import { changedPaths, mayChange } from '../../../service/lessons/limits';
import { renamingBetween, withWireRenamed } from '../../../service/lessons/renaming';
import { finished } from '../../../service/lessons/script';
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

interface CaptureBarProps {
  readonly start: Stage | null;
  readonly change: (edit: (lesson: Lesson) => Lesson) => void;
}

export function CaptureBar({ start, change }: CaptureBarProps): ReactElement | null {
  const { lesson, step, update, live } = useEditing();
  const { predict, goal } = step;
  const now = captured(live);
  const from = (stage: Stage | null): Change | null =>
    stage && isSameCircuit(stage.scenario, now.scenario) ? changeBetween(captured(stage), now) : null;
  const shows = (stage: Stage | null): boolean => stage !== null && isAt(stage, now);
  if (shows(start)) return null;
  const tried = start && attempt(() => changed(start, predict?.set));
  const solved = start && attempt(() => finished(start, step));
  const back = start && <Button onClick={() => showStage(start)}>Back to its start</Button>;
  if (shows(tried) || shows(solved)) {
    return (
      <div className="editor-capture" role="group" aria-label="The workspace">
        <p>On show is this step’s {shows(tried) ? 'circuit after the prediction' : 'solution'}.</p>
        {back}
      </div>
    );
  }
  const renaming = start && renamingBetween(start.scenario, now.scenario);
  if (renaming) {
    return (
      <div className="editor-capture" data-changed role="group" aria-label="The workspace">
        <p>
          You have renamed {renaming.from} to {renaming.to}.
        </p>
        <Button onClick={() => orRefuse(() => change((each) => withWireRenamed(each, renaming)))}>
          Rename it in every step
        </Button>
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
      <Button onClick={() => orRefuse(() => update({ ...startingAt(now), vary: rangesIn(step, now) }))}>
        Use as its start
      </Button>
      {back}
    </div>
  );
}
