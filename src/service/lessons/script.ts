/** The workspace that each step starts from and ends in, worked out from the lesson and the student's id alone. */
import { checkDrawing } from '../../engine/circuit/drawing/check';
import { InputError } from '../../engine/circuit/problems';
import { findExample } from '../../examples/examples';
import type { Lesson, Range, Step } from '../../formats/lesson/schema';
import { checksum } from '../../formats/link/checksum';
import { readScenario } from '../../formats/scenario/file';
import type { SavedScenario } from '../../formats/scenario/scenario';
import { fieldsOf } from './fields';
import { changed, formulasIn, withValueAt, type Stage } from './stage';

/** A lesson as one student has it. With no id, nothing is drawn and every value is the author's. */
export interface Variant {
  readonly lesson: Lesson;
  readonly student: string;
}

/** "  JSmith " and "jsmith" are one student. */
export function studentKey(id: string): string {
  return id.normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase();
}

const read = new WeakMap<object, SavedScenario>();

function storedIn(scenario: NonNullable<Step['scenario']>): SavedScenario {
  const saved = read.get(scenario) ?? readScenario({ name: 'Its scenario', text: JSON.stringify(scenario) }).saved;
  if (saved.scenario.circuit.kind === 'drawing' && !read.has(scenario)) checkDrawing(saved.scenario.circuit);
  read.set(scenario, saved);
  return saved;
}

/** Before the step's own changes. */
export function baseOf(variant: Variant, index: number): Stage {
  const { example, scenario } = variant.lesson.steps[index];
  if (scenario) return { ...storedIn(scenario), playhead: null };
  if (example !== undefined) return { ...findExample(example).saved, playhead: null };
  if (index === 0) throw new InputError('The first step needs an "example" or a "scenario".');
  return finished(startOf(variant, index - 1), variant.lesson.steps[index - 1]);
}

export function startOf(variant: Variant, index: number): Stage {
  const { set, vary = {} } = variant.lesson.steps[index];
  let stage = changed(baseOf(variant, index), set);
  for (const [path, range] of Object.entries(vary)) {
    const field = fieldsOf(stage.scenario).find((each) => each.path === path);
    if (!field) throw new InputError(`There is no value “${path}” to vary.`);
    if (variant.student === '') continue;
    stage = { ...changed(stage, field.change(drawn(variant, path, range))), playhead: stage.playhead };
  }
  return stage;
}

/** Where the step's goal starts from: its prediction has been tried out. */
export function revealed(stage: Stage, { predict }: Step): Stage {
  return changed(stage, predict?.set);
}

/** What the next step may carry on from. It needs no engine, so what a solution gives by formula stays as it was. */
export function finished(stage: Stage, step: Step): Stage {
  const solution = step.goal?.solution;
  const fixed =
    solution && formulasIn(solution).reduce((change, { path }) => withValueAt(change, path, undefined), solution);
  return changed(revealed(stage, step), fixed);
}

/**
 * The seed leaves the step out, so that a value is the same in every step that gives it the same range.
 * Handed-in work is marked against these draws: they must never change.
 */
function drawn({ lesson, student }: Variant, path: string, { from, to, step }: Range): number {
  const count = Math.floor(Math.abs(to - from) / step + 1e-9) + 1;
  const pick = Math.floor(uniform(JSON.stringify([lesson.id, studentKey(student), path])) * count);
  return Number((Math.min(from, to) + pick * step).toPrecision(12));
}

/** A checksum, then MurmurHash3's finaliser, so that ids which differ in one digit draw unrelated values. */
function uniform(seed: string): number {
  let hash = parseInt(checksum(seed), 36);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return ((hash ^ (hash >>> 16)) >>> 0) / 2 ** 32;
}
