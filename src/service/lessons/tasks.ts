/** A step's words, right answers and verdict for one workspace. The player, the author's check and marking share them. */
import { InputError } from '../../engine/circuit/problems';
import { commonUnit, describeKind, isAlike, plain, unitNamed, type Amount } from '../../formats/lesson/amounts';
import { withLiveValues } from '../../formats/lesson/markup';
import type { Goal, Lesson, Prediction, Question } from '../../formats/lesson/schema';
import { clipped } from '../../formats/text/notices';
import { parseQuantity } from '../../formats/text/quantity';
import { evaluate, formatValue } from './evaluate';
import { asAmount, asTruth } from './functions';
import { brokenLimit, measuredAsSet } from './limits';
import { liveAt, type Ask, type Live } from './live';
import type { Stage } from './stage';

/** With `onFault`, a value that cannot be worked out is replaced by what that returns. */
export function written(
  text: string,
  lesson: Lesson,
  live: Live,
  onFault?: (formula: string, fault: InputError) => Promise<string>,
): Promise<string> {
  return withLiveValues(text, (formula) =>
    evaluate(formula, lesson, live).then(formatValue, (error: unknown) => {
      // An error from a worker keeps its name, but not its class.
      if (onFault && error instanceof Error && error.name === 'InputError')
        return onFault(formula, error as InputError);
      throw error;
    }),
  );
}

/** The index of the right choice. `live` is the workspace once the prediction has been tried out. */
export async function rightChoice({ answer, choices }: Prediction, lesson: Lesson, live: Live): Promise<number> {
  const number = typeof answer === 'number' ? answer : asAmount(await evaluate(answer, lesson, live)).value;
  if (Number.isInteger(number) && number >= 1 && number <= choices.length) return number - 1;
  throw new InputError(`The answer is choice ${number}, but there are ${choices.length} choices.`);
}

export function unitOf({ unit }: Question): Amount {
  const amount = unit === '' ? plain(1) : unitNamed(unit);
  if (amount) return amount;
  throw new InputError(`“${clipped(unit)}” is not a known unit.`);
}

/** Both in the question's unit. */
export interface RightNumber {
  readonly value: number;
  readonly within: number;
}

export async function rightNumber(question: Question, lesson: Lesson, live: Live): Promise<RightNumber> {
  const unit = unitOf(question);
  const answer = asAmount(await evaluate(question.answer, lesson, live));
  if (!isAlike(answer, unit)) {
    throw new InputError(
      `The answer is ${describeKind(answer)}, which cannot be given in ${question.unit || 'no unit'}.`,
    );
  }
  if (!Number.isFinite(answer.value)) throw new InputError('The answer is not a finite number.');
  const tolerance = asAmount(await evaluate(question.tolerance, lesson, live));
  const relative = tolerance.isShare && !unit.isShare;
  if (!relative) commonUnit(answer, tolerance);
  const within = Math.abs(relative ? tolerance.value * answer.value : tolerance.value);
  return { value: answer.value / unit.value, within: within / unit.value };
}

/** What a student typed, in the question's unit. Another unit of the same kind may follow the number. */
export function typedNumber(typed: string, question: Question): number {
  const [, digits, suffix] = /^(.*?)\s*([^\d.,\s]*)$/s.exec(typed.trim().slice(0, 100)) ?? ['', '', ''];
  const [asked, given] = [unitOf(question), suffix === '' ? unitOf(question) : unitNamed(suffix)];
  if (digits === '' || !given || !isAlike(asked, given)) {
    throw new InputError(`Give a number${question.unit && ` in ${question.unit}`}.`);
  }
  return (parseQuantity(digits, '') * given.value) / asked.value;
}

export function isRight(given: number, { value, within }: RightNumber): boolean {
  return Math.abs(given - value) <= within + 1e-9 * Math.abs(value);
}

export interface Verdict {
  readonly met: boolean;
  /** How far there is to go, or which limit is broken. */
  readonly note: string;
}

/** `start` is the workspace as the goal was set. */
export async function verdictOn(goal: Goal, lesson: Lesson, now: Stage, start: Live, ask: Ask): Promise<Verdict> {
  const broken = brokenLimit(goal, now, start);
  if (broken !== null) return { met: false, note: broken };
  const live = liveAt(measuredAsSet(goal, now, start), ask, start);
  for (const { must, otherwise } of goal.rules ?? []) {
    if (!asTruth(await evaluate(must, lesson, live)))
      return { met: false, note: await written(otherwise, lesson, live) };
  }
  return { met: asTruth(await evaluate(goal.met, lesson, live)), note: await written(goal.note ?? '', lesson, live) };
}
