/** A student who works from a task's words, with the 0.69 that they were taught, must get the mark. */
import { describe, expect, it } from 'vitest';
import { askDirectly } from '../service/lessons/direct';
import { evaluate } from '../service/lessons/evaluate';
import { asAmount } from '../service/lessons/functions';
import { liveAt } from '../service/lessons/live';
import { startOf } from '../service/lessons/script';
import { changed } from '../service/lessons/stage';
import { isRight, rightChoice, rightNumber, unitOf } from '../service/lessons/tasks';
import { ASSIGNMENTS } from './course';

const rc = (net: string): string => `0.69 * driverResistance('${net}') * load('${net}')`;
const elmore = (net: string, k: number): string => `driverResistance('${net}') * (load('${net}') + ${k} * coupling)`;
const [early, late] = ['inputFrom', 'inputUntil'].map((end) => (net: string, k: number) => {
  return `(${end}('${net}') + ${elmore(net, k)})`;
});
const overlap = (fast: number, slow: number): string =>
  `${early('a', fast)} <= ${late('b', slow)} and ${early('b', fast)} <= ${late('a', slow)}`;

/** By step, from 1. Each takes the other way to the answer: by hand where the task asks the engine, and the reverse. */
const WORKING: Record<string, Record<number, string>> = {
  'homework-timing': {
    1: `inputFrom + ${rc('a')} + 30 ps + ${rc('b')}`,
    2: `if(inputFrom('a') + ${rc('a')} > ${rc('b')}, 2, if(inputFrom('a') + 5 ps + ${rc('a')} < ${rc('b')}, 1, 3))`,
    3: `inputUntil('b') + ${rc('b')} - inputFrom('a') - ${rc('a')}`,
    4: `value('clock.periodPs') - value('wires.out.input.setupPs') - (30 ps + ${rc('slow')} + 30 ps + 20 ps)`,
    5: `value('wires.quick.input.clockDelayPs') + ${rc('quick')} + 30 ps + 20 ps - value('wires.out.input.holdPs')`,
  },
  'homework-noise': {
    1: "supply * estimate('charge-sharing')",
    2: "driverResistance * coupling * supply / ramp('aggressor')",
    3: `0.69 * ${elmore('victim', 2)}`,
    4: "if(inputUntil('aggressor') < inputFrom, 3, if(inputFrom('aggressor') < inputFrom + 100 ps, 4, 2))",
  },
  'homework-fixpoints': {
    1: late('b', 1),
    2: late('a', 2),
    3: `${late('a', 2)} - ${early('b', 0)}`,
    4: `if(${overlap(1, 1)}, 2, if(${overlap(0, 2)}, 3, 1))`,
    5: '0.5 ps * cobwebSlope ^ 2',
  },
};
const STUDENTS = Array.from({ length: 12 }, (_, k) => `s${k}`);

describe.each(ASSIGNMENTS)('$id', (lesson) => {
  const asked = lesson.steps.flatMap((step, index) => (step.goal ? [] : { ...step, index }));

  it.each(asked)(
    'marks $title as it is worked by hand, and not alike for all',
    async ({ index, predict, question }) => {
      const answers = new Set<number>();
      for (const student of STUDENTS) {
        const live = liveAt(startOf({ lesson, student }, index), askDirectly);
        const { value } = asAmount(await evaluate(WORKING[lesson.id][index + 1], lesson, live));
        if (predict) expect(await rightChoice(predict, lesson, live), student).toBe(value - 1);
        if (question) {
          const right = await rightNumber(question, lesson, live);
          expect(isRight(value / unitOf(question).value, right), `${student}: ${value} for ${right.value}`).toBe(true);
        }
        answers.add(value);
      }
      expect(answers.size).toBeGreaterThan(predict ? 1 : 7);
    },
  );
});

it('loses the second fixpoint at just the delay that the homework asks for', async () => {
  const [lesson] = ASSIGNMENTS.filter(({ id }) => id === 'homework-fixpoints');
  const start = startOf({ lesson, student: 's1' }, 2);
  const read = async (formula: string, stage = start) =>
    asAmount(await evaluate(formula, lesson, liveAt(stage, askDirectly))).value;
  const edge = await read(`inputFrom('b') + ${lesson.steps[2].question?.answer}`);
  const countAt = (earlyPs: number) =>
    read('fixpoints', changed(start, { wires: { b: { input: { earlyPs, latePs: earlyPs + 10 } } } }));
  expect([await countAt(edge - 0.5), await countAt(edge + 0.5)]).toEqual([2, 1]);
});
