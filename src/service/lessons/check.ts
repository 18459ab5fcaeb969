/** Finds a lesson's faults: first those that can be seen without the engine, then those that show when it is played. */
import { InputError, type Notice } from '../../engine/circuit/problems';
import { readLesson } from '../../formats/lesson/file';
import { liveValuesIn } from '../../formats/lesson/markup';
import type { Lesson, Step } from '../../formats/lesson/schema';
import { PAPERS } from '../../formats/papers/papers';
import { pathText } from '../../formats/scenario/file';
import { lineOfPath, type KeyPath } from '../../formats/scenario/locate';
import type { SourceFile } from '../../formats/scenario/scenario';
import { evaluate, isBuiltIn, resolve } from './evaluate';
import { covers, fieldsOf } from './fields';
import { asTruth } from './functions';
import { liveAt, type Ask } from './live';
import { baseOf, finished, revealed, startOf, type Variant } from './script';
import { solvedFrom } from './solution';
import { changed, formulasIn } from './stage';
import { rightChoice, rightNumber, unitOf, verdictOn, written } from './tasks';

export interface Fault {
  /** Into the lesson's file. */
  readonly path: KeyPath;
  readonly cause: string;
}

/** What a goal may let the student change, beside the fields and each wire's other keys. */
const CHANGEABLE =
  /^(wires$|shields$|(couplingFf|technology|clock|drivers|fixes|periods|seed|exclusive|analysis|view)(\.|$))/;
const WIRE_KEY = /^(\.(track|fromUm|toUm|widthUm|shield|driver|receiver|input|loadFf|branches)(\.\w+)?)?$/;

/** Reads a lesson, and refuses one that cannot be played. */
export function openLesson(file: SourceFile): { lesson: Lesson; notices: Notice[] } {
  const { lesson, notices } = readLesson(file);
  const located = ({ path, cause }: Fault): Notice => ({
    file: file.name,
    line: lineOfPath(file.text, path),
    message: `${pathText(path)}: ${cause}`,
  });
  const [fault] = faultsOf(lesson).map(located);
  if (fault) throw new InputError(fault.message, fault);
  const papers = (lesson.papers ?? []).filter((id) => !Object.hasOwn(PAPERS, id));
  const unknown = papers.map((id) =>
    located({ path: ['papers'], cause: `There is no paper “${id}”, so it is ignored.` }),
  );
  return { lesson, notices: [...notices, ...unknown] };
}

export function causeOf(error: unknown): string {
  if (error instanceof Error && error.name === 'InputError') return error.message;
  throw error;
}

/** Each text of a step, and each formula outside them, by its path. */
function writingOf({ text, predict, question, goal }: Step): Record<'texts' | 'formulas', [KeyPath, string][]> {
  const given = (...entries: [KeyPath, unknown][]): [KeyPath, string][] =>
    entries.flatMap(([path, value]) => (typeof value === 'string' ? [[path, value]] : []));
  const rules = (key: 'must' | 'otherwise'): [KeyPath, string][] =>
    (goal?.rules ?? []).map((rule, k) => [['goal', 'rules', k, key], rule[key]]);
  return {
    texts: given(
      [['text'], text],
      ...(predict?.choices ?? []).map((choice, k): [KeyPath, string] => [['predict', 'choices', k], choice]),
      [['predict', 'why'], predict?.why],
      [['question', 'why'], question?.why],
      [['goal', 'text'], goal?.text],
      [['goal', 'note'], goal?.note],
      ...rules('otherwise'),
    ),
    formulas: given(
      [['predict', 'answer'], predict?.answer],
      [['predict', 'holds'], predict?.holds],
      [['question', 'answer'], question?.answer],
      [['question', 'tolerance'], question?.tolerance],
      [['goal', 'met'], goal?.met],
      ...rules('must'),
      ...formulasIn(goal?.solution).map(({ formula }): [KeyPath, string] => [['goal', 'solution'], formula]),
    ),
  };
}

export function faultsOf(lesson: Lesson): Fault[] {
  const faults: Fault[] = [];
  const passes = (path: KeyPath, check: () => unknown): boolean => {
    try {
      check();
      return true;
    } catch (error) {
      faults.push({ path, cause: causeOf(error) });
      return false;
    }
  };
  for (const [name, formula] of Object.entries(lesson.values ?? {})) {
    if (isBuiltIn(name)) faults.push({ path: ['values', name], cause: 'That name is taken.' });
    passes(['values', name], () => resolve(formula, lesson));
  }
  const variant = { lesson, student: '' };
  for (const [index, step] of lesson.steps.entries()) {
    const at = (...path: KeyPath): KeyPath => ['steps', index, ...path];
    const { texts, formulas } = writingOf(step);
    for (const [path, text] of texts)
      passes(at(...path), () => liveValuesIn(text).map((each) => resolve(each, lesson)));
    for (const [path, formula] of formulas) {
      if (!lesson.withoutAnswers || path.at(-1) !== 'answer') passes(at(...path), () => resolve(formula, lesson));
    }
    const { predict, question, goal } = step;
    if (lesson.homework && [predict, question, goal].filter(Boolean).length > 1) {
      faults.push({
        path: at(),
        cause: 'A step of homework holds one task, since a second would give the first away.',
      });
    }
    if (question) passes(at('question', 'unit'), () => unitOf(question));
    if (typeof predict?.answer === 'number' && predict.answer > predict.choices.length) {
      faults.push({ path: at('predict', 'answer'), cause: `There are only ${predict.choices.length} choices.` });
    }
    const stands =
      passes(at(step.scenario ? 'scenario' : 'example'), () => baseOf(variant, index)) &&
      passes(at('set'), () => changed(baseOf(variant, index), step.set)) &&
      passes(at('vary'), () => startOf(variant, index)) &&
      passes(at('predict', 'set'), () => revealed(startOf(variant, index), step)) &&
      passes(at('goal', 'solution'), () => finished(startOf(variant, index), step));
    // Later steps may carry on from this one, and would only repeat its fault.
    if (!stands) break;
    const { scenario } = revealed(startOf(variant, index), step);
    const fields = fieldsOf(scenario);
    const wires = ['*', ...(scenario.circuit.kind === 'drawing' ? scenario.circuit.wires.map(({ name }) => name) : [])];
    const namesField = (pattern: string): boolean => fields.some(({ path, wire }) => covers(pattern, path, wire));
    const lacks = (pattern: string): string => `There is no value “${pattern}” in this step.`;
    for (const pattern of step.controls ?? []) {
      if (!namesField(pattern)) faults.push({ path: at('controls'), cause: lacks(pattern) });
    }
    for (const pattern of goal?.mayChange ?? []) {
      const ofWire = (wire: string): boolean =>
        pattern.startsWith(`wires.${wire}`) && WIRE_KEY.test(pattern.slice(`wires.${wire}`.length));
      const isKnown = CHANGEABLE.test(pattern) || namesField(pattern) || wires.some(ofWire);
      if (!isKnown) faults.push({ path: at('goal', 'mayChange'), cause: lacks(pattern) });
    }
  }
  return faults;
}

/** Plays one step as a student would, and then as one who has solved it. */
export async function faultsInPlay(variant: Variant, index: number, ask: Ask): Promise<Fault[]> {
  const { lesson } = variant;
  const step = lesson.steps[index];
  const { text, predict, question, goal } = step;
  const faults: Fault[] = [];
  const check = async (path: KeyPath, work: () => Promise<unknown>, complaint?: string): Promise<void> => {
    const cause = await work().then((result) => (result === false ? complaint : undefined), causeOf);
    if (cause !== undefined) faults.push({ path: ['steps', index, ...path], cause });
  };
  await check([], async () => {
    const start = liveAt(startOf(variant, index), ask);
    const tried = predict?.set ? liveAt(revealed(start, step), ask, start) : start;
    await check(['text'], () => written([text, ...(predict?.choices ?? [])].join('\n\n'), lesson, start));
    if (predict) {
      const { why = '', holds } = predict;
      await check(['predict', 'answer'], () => rightChoice(predict, lesson, tried));
      await check(['predict', 'why'], () => written(why, lesson, tried));
      const borneOut = async (): Promise<boolean> =>
        holds === undefined || asTruth(await evaluate(holds, lesson, tried));
      await check(['predict', 'holds'], borneOut, 'The engine does not bear the answer out.');
    }
    if (question) {
      await check(['question', 'answer'], () => rightNumber(question, lesson, tried));
      await check(['question', 'why'], () => written(question.why ?? '', lesson, tried));
    }
    if (!goal) return;
    const set = liveAt(tried, ask);
    await check(['goal', 'text'], () => written(goal.text, lesson, set));
    const isOpen = async (): Promise<boolean> => !(await verdictOn(goal, lesson, set, set, ask)).met;
    await check(['goal', 'met'], isOpen, 'The goal is met before the student does anything.');
    await check(['goal', 'solution'], async () => {
      if (!goal.solution) throw new InputError('There is no solution, so nothing shows that the goal can be met.');
      const { met, note } = await verdictOn(goal, lesson, await solvedFrom(set, goal, lesson), set, ask);
      if (!met)
        throw new InputError(`The solution does not meet the goal. ${note.replace(/\*\*|\{\{|\}\}/g, '')}`.trim());
    });
  });
  return faults;
}
