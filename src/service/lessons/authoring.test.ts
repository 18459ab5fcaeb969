import { expect, it } from 'vitest';
import { ASSIGNMENTS, findBuiltIn, LESSONS } from '../../course/course';
import { findExample } from '../../examples/examples';
import { handIn, HOMEWORK, resistanceOf } from '../../testing/homework';
import { stepAfter, unvariedStart } from './authoring';
import { faultsInPlay, faultsOf } from './check';
import { askDirectly } from './direct';
import { mark } from './marking';
import { renamingBetween, withWireRenamed } from './renaming';
import { finished } from './script';
import { changed } from './stage';

const start = unvariedStart(HOMEWORK, 2);
const varied = { ...HOMEWORK, steps: HOMEWORK.steps.with(2, { ...HOMEWORK.steps[2], vary: HOMEWORK.steps[0].vary }) };

it('never starts a step of homework from the solution of the one before', () => {
  const solved = finished(start, varied.steps[2]);
  expect(stepAfter(varied, 2, solved)).toEqual(stepAfter(varied, 2, start));
  expect(JSON.stringify(stepAfter({ ...varied, homework: false }, 2, solved))).toContain('"resistanceOhm":400');
});

it('keeps a range in a captured step only while its value is there and unchanged', () => {
  const rangesAt = (stage) => stepAfter(varied, 2, stage).vary;
  expect(rangesAt(changed(start, { wires: { v: { loadFf: 7 } } }))).toEqual(HOMEWORK.steps[0].vary);
  expect(rangesAt(changed(start, { wires: { v: { driver: { resistanceOhm: 77 } } } }))).toBeUndefined();
  expect(rangesAt({ ...findExample('first-glitch').saved, playhead: null })).toBeUndefined();
});

it('renames any wire of any built-in lesson without a fault', () => {
  for (const lesson of [...LESSONS, ...ASSIGNMENTS]) {
    const { scenario } = unvariedStart(lesson, 0);
    for (const { name } of scenario.circuit.wires ?? []) {
      const renaming = { from: name, to: 'zed' };
      const renamed = withWireRenamed(lesson, renaming);
      expect(faultsOf(renamed), `${name} in ${lesson.id}`).toEqual([]);
      expect(renamingBetween(scenario, unvariedStart(renamed, 0).scenario)).toEqual(renaming);
    }
  }
}, 30_000);

it.each([
  [HOMEWORK, 'v'],
  [findBuiltIn('first-glitch'), 'aggressor'],
])('plays a lesson through after a renaming', async (original, from) => {
  const lesson = withWireRenamed(original, { from, to: 'zed' });
  for (const index of lesson.steps.keys())
    expect(await faultsInPlay({ lesson, student: 'ada' }, index, askDirectly)).toEqual([]);
});

it('refuses a name that a step already has', () => {
  expect(() => withWireRenamed(findBuiltIn('first-glitch'), { from: 'victim', to: 'aggressor' })).toThrow('Step 1');
});

it('says what a student answered, and what is right', async () => {
  const bytes = new TextEncoder().encode(handIn('ada', { answers: [{ step: 1, number: '0,5 ns' }] }));
  const [{ reasons }] = (await mark(HOMEWORK, [{ name: 'ada.json', bytes }], askDirectly)).students;
  const right = Number(/^Answered 500 ps\. The right answer is ([\d.]+) ps/.exec(reasons[0])[1]);
  expect(right / ((Math.LN2 * resistanceOf('ada') * 20) / 1000)).toBeCloseTo(1, 2);
  expect(reasons.slice(1)).toEqual(['No answer.', 'No answer.']);
});
