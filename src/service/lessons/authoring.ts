/** An author's edits to a lesson. Each returns a new one in which every other step starts as it did. */
import { InputError } from '../../engine/circuit/problems';
import { EXAMPLES } from '../../examples/examples';
import { MAX_LESSON_CHARACTERS } from '../../formats/lesson/file';
import type { Lesson, Step } from '../../formats/lesson/schema';
import { sourceLength, sourcesOf } from '../../formats/link/sources';
import { writeScenario } from '../../formats/scenario/file';
import type { Scenario } from '../../formats/scenario/scenario';
import { scenarioFile } from '../../formats/scenario/schema';
import { fieldsOf, type Field } from './fields';
import { carriesOn } from './homework';
import { baseOf, finished } from './script';
import { changeBetween, changed, type Stage } from './stage';

/** Leaves room for a few such steps in one lesson. */
const MAX_SOURCE_CHARACTERS = MAX_LESSON_CHARACTERS / 8;

/** The workspace without what a step says in other ways, or what belongs to the one who is looking. */
export function captured(stage: Stage): Stage {
  const choices = Object.entries(stage.view.choices).filter(([key]) => !/^(lesson|stage)\./.test(key));
  return { ...stage, view: { ...stage.view, tabs: {}, choices: Object.fromEntries(choices) } };
}

/** Whether a change can lead from one to the other: it can do anything to a drawing, but nothing to a file. */
export function isSameCircuit(a: Scenario, b: Scenario): boolean {
  const [ours, theirs] = [sourcesOf(a), sourcesOf(b)];
  return (
    a.circuit.kind === b.circuit.kind &&
    ours.length === theirs.length &&
    ours.every(({ text }, k) => text === theirs[k].text)
  );
}

/** A drawing is written out in full, so that no change to an example can change a teacher's lesson. */
export function startingAt(workspace: Stage): Pick<Step, 'example' | 'scenario' | 'set'> {
  const stage = captured(workspace);
  const isDrawing = stage.scenario.circuit.kind === 'drawing';
  const example = isDrawing ? undefined : EXAMPLES.find(({ saved }) => isSameCircuit(saved.scenario, stage.scenario));
  if (example) {
    return {
      example: example.name,
      scenario: undefined,
      set: changeBetween(captured({ ...example.saved, playhead: null }), stage),
    };
  }
  if (sourceLength(stage.scenario) > MAX_SOURCE_CHARACTERS) {
    throw new InputError(
      'This design is too large for a lesson. Choose a net and Cut out its cluster, and capture that.',
    );
  }
  const scenario = scenarioFile.parse(
    JSON.parse(writeScenario({ ...stage, scenario: { ...stage.scenario, description: '' } })),
  );
  return { example: undefined, scenario, set: stage.playhead === null ? undefined : { playhead: stage.playhead } };
}

/** With the author's own values, and whatever is wrong with its ranges. */
export function unvariedStart(lesson: Lesson, index: number): Stage {
  return changed(baseOf({ lesson, student: '' }, index), lesson.steps[index].set);
}

/** Whether the workspace is that stage, but for what belongs to the one who is looking. */
export function isAt(stage: Stage, workspace: Stage): boolean {
  return (
    isSameCircuit(stage.scenario, workspace.scenario) &&
    Object.keys(changeBetween(captured(stage), captured(workspace))).length === 0
  );
}

/** The step's ranges for the values that the workspace has, and that pass the test. */
export function rangesIn(
  { vary = {} }: Step,
  { scenario }: Stage,
  suits: (field: Field) => boolean = () => true,
): Step['vary'] {
  const fields = fieldsOf(scenario).filter(suits);
  const kept = Object.entries(vary).filter(([path]) => fields.some((field) => field.path === path));
  return kept.length > 0 ? Object.fromEntries(kept) : undefined;
}

/**
 * A new step after this one, made from the workspace. Homework never starts from the solution just shown, which students
 * would then be given. A value that the author has changed loses its range, which would override the change.
 */
export function stepAfter(lesson: Lesson, index: number, workspace: Stage): Step {
  const step = lesson.steps[index];
  const start = unvariedStart(lesson, index);
  const from = lesson.homework && step.goal?.solution && isAt(finished(start, step), workspace) ? start : workspace;
  const old = fieldsOf(start.scenario);
  const vary = rangesIn(step, from, ({ path, value }) =>
    old.some((each) => each.path === path && each.value === value),
  );
  return { title: `Step ${index + 2}`, ...startingAt(from), show: [...step.show], text: '', vary };
}

/** Makes the steps at these places stand alone, where they carry on from the one before. */
function detached(lesson: Lesson, ...places: number[]): Step[] {
  return lesson.steps.map((step, index) => {
    if (!places.includes(index) || !carriesOn(step)) return step;
    const first = lesson.steps.findLastIndex((each, k) => k < index && !carriesOn(each));
    const vary = Object.fromEntries(
      lesson.steps.slice(first, index + 1).flatMap((each) => Object.entries(each.vary ?? {})),
    );
    return { ...step, ...startingAt(unvariedStart(lesson, index)), ...(Object.keys(vary).length > 0 && { vary }) };
  });
}

export function withStep(lesson: Lesson, index: number, fields: Partial<Step>): Lesson {
  const step = { ...lesson.steps[index], ...fields };
  const old = lesson.steps[index];
  const endsElsewhere =
    'scenario' in fields || step.predict?.set !== old.predict?.set || step.goal?.solution !== old.goal?.solution;
  return { ...lesson, steps: (endsElsewhere ? detached(lesson, index + 1) : lesson.steps).with(index, step) };
}

export function withStepAdded(lesson: Lesson, index: number, step: Step): Lesson {
  return { ...lesson, steps: detached(lesson, index).toSpliced(index, 0, step) };
}

export function withoutStep(lesson: Lesson, index: number): Lesson {
  return { ...lesson, steps: detached(lesson, index + 1).toSpliced(index, 1) };
}

/** Swaps the step with the next. */
export function withStepsSwapped(lesson: Lesson, index: number): Lesson {
  const steps = detached(lesson, index, index + 1, index + 2);
  return { ...lesson, steps: steps.toSpliced(index, 2, steps[index + 1], steps[index]) };
}
