/** What differs between the teacher's copy of an assignment and the students'. */
import type { Lesson, Step } from '../../formats/lesson/schema';
import { checksum } from '../../formats/link/checksum';
import { faultsInPlay, type Fault } from './check';
import type { Ask } from './live';

export function taskOf({ predict, question, goal }: Step): 'choice' | 'number' | 'work' | null {
  return predict ? 'choice' : question ? 'number' : goal ? 'work' : null;
}

export function carriesOn(step: Step | undefined): boolean {
  return step !== undefined && step.example === undefined && !step.scenario;
}

/** Without answers, explanations or solutions, but for a change that the next step starts from. */
export function studentCopy(lesson: Lesson): Lesson {
  if (!lesson.homework) return lesson;
  const steps = lesson.steps.map(({ predict, question, goal, ...step }, index): Step => {
    const leadsOn = carriesOn(lesson.steps.at(index + 1));
    return {
      ...step,
      predict: predict && { choices: predict.choices, answer: '', set: leadsOn ? predict.set : undefined },
      question: question && { ...question, answer: '', why: undefined },
      goal: goal && { ...goal, solution: leadsOn ? goal.solution : undefined },
    };
  });
  const inUse = (name: string, text: string): boolean => new RegExp(`\\b${name.replace(/\W/g, '.')}\\b`).test(text);
  const values = Object.entries(lesson.values ?? {});
  const kept = new Map<string, string>();
  for (let size = -1; size < kept.size;) {
    size = kept.size;
    const formulas = JSON.stringify(steps.map(({ goal }) => [goal?.met, goal?.rules?.map(({ must }) => must)]));
    const text = [formulas, ...(JSON.stringify(steps).match(/\{=[^{}]*\}/g) ?? []), ...kept.values()].join(' ');
    for (const [name, formula] of values) if (inUse(name, text)) kept.set(name, formula);
  }
  return { ...lesson, withoutAnswers: true, values: kept.size > 0 ? Object.fromEntries(kept) : undefined, steps };
}

/** Words, answers and tolerances are left out, so that a teacher can correct them and mark again. */
export function editionOf(lesson: Lesson): string {
  const sorted = (_: string, value: unknown): unknown =>
    typeof value === 'object' && value && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value;
  const setUps = lesson.steps.map((step) => {
    const { example, scenario, set, vary, predict } = step;
    return [example, scenario?.circuit, scenario?.analysis, set, vary, taskOf(step), predict?.choices.length];
  });
  // Keys are sorted, so that a file which another program has rewritten is the same edition.
  return checksum(JSON.stringify(setUps, sorted));
}

export interface Trial {
  /** How many students it has been played as. */
  readonly students: number;
  /** Each with the students that it befalls. */
  readonly faults: readonly (Fault & { readonly students: readonly string[] })[];
}

/** Plays the lesson as `count` made-up students, or once if nothing varies, and yields the findings so far after each. */
export async function* trials(lesson: Lesson, count: number, ask: Ask): AsyncGenerator<Trial> {
  const varies = lesson.homework && lesson.steps.some(({ vary = {} }) => Object.keys(vary).length > 0);
  const found = new Map<string, Trial['faults'][number]>();
  for (let k = 1; k <= (varies ? count : 1); k++) {
    const student = varies ? `student-${k}` : '';
    for (const index of lesson.steps.keys()) {
      for (const fault of await faultsInPlay({ lesson, student }, index, ask)) {
        const first = found.get(fault.path.join()) ?? { ...fault, students: [] };
        found.set(fault.path.join(), { ...first, students: [...first.students, student] });
      }
    }
    yield { students: k, faults: [...found.values()] };
  }
}
