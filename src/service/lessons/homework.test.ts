import { expect, it } from 'vitest';
import { describe, InputError } from '../../engine/circuit/problems';
import { readLesson, writeLesson } from '../../formats/lesson/file';
import { handIn, HOMEWORK, HOMEWORK_TEXT, resistanceOf } from '../../testing/homework';
import { fuzz } from '../../testing/mutate';
import { faultsInPlay, openLesson } from './check';
import { askDirectly } from './direct';
import { editionOf, studentCopy, trials } from './homework';
import { mark } from './marking';
import { withStep } from './authoring';

const opened = (text) => openLesson({ name: 'hw.json', text });

async function lastTrial(lesson, count) {
  let last;
  for await (last of trials(lesson, count, askDirectly));
  return last;
}

it('draws the values that it drew when the format was released', () => {
  expect(['ada', 's1234567', 'Zoë'].map(resistanceOf)).toMatchInlineSnapshot(`
    [
      6000,
      8000,
      7300,
    ]
  `);
  expect(editionOf(HOMEWORK)).toMatchInlineSnapshot(`"1tqslys"`);
});

it('draws the same for an id however it is typed, and evenly over a class', () => {
  expect(resistanceOf('  ZOE\u0308 ')).toBe(resistanceOf('zoë'));
  const drawn = Array.from({ length: 900 }, (_, k) => resistanceOf(`s${1000 + k}`));
  expect([Math.min(...drawn), Math.max(...drawn)]).toEqual([1000, 9000]);
  // Nine bands of nine values: χ² with 8 degrees of freedom is under 20.1 in 99% of fair draws.
  const bands = Array.from(
    { length: 9 },
    (_, k) => drawn.filter((ohms) => Math.floor((ohms - 1000) / 900) === k).length,
  );
  expect(bands.reduce((sum, count) => sum + (count - 100) ** 2 / 100, 0)).toBeLessThan(20.1);
});

it('writes a lesson that reads back the same', () => {
  expect(readLesson({ name: 'again', text: writeLesson(HOMEWORK) })).toEqual({ lesson: HOMEWORK, notices: [] });
});

it('gives students the same edition with no answer in it, which cannot be marked against', async () => {
  const text = writeLesson(studentCopy({ ...HOMEWORK, values: { ...HOMEWORK.values, secret: '42' } }));
  expect(text).not.toMatch(/if\(quietDelay|"answer": "\w|solution|secret/);
  const { lesson } = opened(text);
  expect(editionOf(lesson)).toBe(editionOf(HOMEWORK));
  await expect(mark(lesson, [], askDirectly)).rejects.toThrow('students’ copy');
});

it('keeps the edition when words or answers are corrected, and not when a range is', () => {
  const { question } = HOMEWORK.steps[0];
  expect(editionOf(withStep(HOMEWORK, 0, { text: 'New', question: { ...question, tolerance: '9%' } }))).toBe(
    editionOf(HOMEWORK),
  );
  expect(editionOf(withStep(HOMEWORK, 0, { vary: {} }))).not.toBe(editionOf(HOMEWORK));
});

it('finds exactly the students for whom the author’s solution fails', async () => {
  expect(await lastTrial(HOMEWORK, 20)).toEqual({ students: 20, faults: [] });
  const solution = { wires: { v: { driver: { resistanceOhm: 1525 } } } };
  const { faults } = await lastTrial(withStep(HOMEWORK, 2, { goal: { ...HOMEWORK.steps[2].goal, solution } }), 20);
  const unlucky = Array.from({ length: 20 }, (_, k) => `student-${k + 1}`).filter((id) => resistanceOf(id) < 3050);
  expect(faults).toMatchObject([{ path: ['steps', 2, 'goal', 'solution'], students: unlucky }]);
});

it('solves every student’s goal with a solution that is a formula', async () => {
  const solving = (resistanceOhm) =>
    withStep(HOMEWORK, 2, {
      goal: { ...HOMEWORK.steps[2].goal, solution: { wires: { v: { driver: { resistanceOhm } } } } },
    });
  expect((await lastTrial(solving('= 45% * driverResistance'), 5)).faults).toEqual([]);
  expect((await lastTrial(solving('= 55% * driverResistance'), 5)).faults[0].students).toHaveLength(5);
  expect((await lastTrial(solving('= quietDelay'), 1)).faults[0].cause).toContain('a resistance');
});

it.each([
  ['"version": 1,\n  "id"', '"version": 2,\n  "id"', /^hw.json:3: version 2 is a newer format/],
  [
    '"answer": "quietDelay"',
    '"answer": "quietDelai"',
    /^hw.json:\d+: steps\[0\].question.answer: There is no value called/,
  ],
  ['"unit": "ps"', '"unit": "furlongs"', /question.unit: “furlongs” is not a known unit/],
  ['"vary": { "wires.v.', '"vary": { "wires.w.', /steps\[0\].vary: There is no value/],
  ['"resistanceOhm": 400', '"ohms": 400', /steps\[2\].goal.solution: There is no wires.v.driver.ohms/],
  ['"mayChange": ["wires.v.', '"mayChange": ["wires.w.', /goal.mayChange: There is no value/],
  ['"track": 1', '"track": 0', /steps\[0\].scenario: /],
  ['"points": 2', '"points": "two"', /steps\[0\].points must be a number/],
])('locates %s changed to %s', (sound, damaged, message) => {
  const text = HOMEWORK_TEXT.replace(sound, damaged);
  expect(() => opened(text)).toThrow(message);
  expect(() => opened(text)).toThrow(/^hw.json:\d+: /);
});

it('reports keys that it ignores, and refuses a file past the limit', () => {
  expect(opened(HOMEWORK_TEXT.replace('"points": 2', '"pts": 2')).notices[0].message).toContain('steps[0].pts');
  expect(() => opened(HOMEWORK_TEXT + ' '.repeat(1e6))).toThrow('over the limit of 1 MB');
});

it('plays a damaged lesson, or gives a located error', () =>
  fuzz([HOMEWORK_TEXT], 150, /^hw\.json(:\d+)?: /, async (text) => {
    const { lesson } = opened(text);
    for (const index of lesson.steps.keys()) await faultsInPlay({ lesson, student: 'ada' }, index, askDirectly);
  }));

it('marks or lists a damaged hand-in, and never stops', () =>
  fuzz([handIn('ada')], 200, /^ada\.json(:\d+)?: /, async (text) => {
    const { students, problems, outOf } = await mark(
      HOMEWORK,
      [{ name: 'ada.json', bytes: new TextEncoder().encode(text) }],
      askDirectly,
    );
    if (students.length === 0) throw new InputError(describe(problems.at(-1)));
    for (const { total } of students) expect(total >= 0 && total <= outOf).toBe(true);
  }));
