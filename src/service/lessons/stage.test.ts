import fc from 'fast-check';
import { expect, it } from 'vitest';
import { LESSONS } from '../../course/course';
import { EXAMPLES, findExample } from '../../examples/examples';
import { readLesson, writeLesson } from '../../formats/lesson/file';
import { captured, withoutStep, withStepsSwapped } from './authoring';
import { fieldsOf } from './fields';
import { brokenLimit, measuredAsSet } from './limits';
import { startOf } from './script';
import { changeBetween, changed } from './stage';

const stageOf = (name) => ({ ...findExample(name).saved, playhead: null });
const DRAWN = EXAMPLES.filter(({ saved }) => saved.scenario.circuit.kind === 'drawing').map(({ name }) => name);
const throughJson = (value) => JSON.parse(JSON.stringify(value));

it('leads from any drawing to any other by the change between them', () => {
  const property = fc.property(fc.constantFrom(...DRAWN), fc.constantFrom(...DRAWN), (from, to) => {
    const reached = changed(stageOf(from), throughJson(changeBetween(stageOf(from), stageOf(to))));
    expect(changeBetween(reached, stageOf(to))).toEqual({});
    const byName = ({ scenario }) => Object.fromEntries(scenario.circuit.wires.map((wire) => [wire.name, wire]));
    expect(byName(reached)).toEqual(byName(stageOf(to)));
  });
  fc.assert(property, { seed: 3, numRuns: 200 });
});

it('keeps the scenario itself when only the view changes, so that nothing is solved again', () => {
  const stage = stageOf('two-answers');
  expect(changed(stage, { view: { effect: 'glitch' } }).scenario).toBe(stage.scenario);
});

it('sets a coupling whichever way round its wires are named', () => {
  for (const couplingFf of [{ a: { b: 4 } }, { b: { a: 4 } }]) {
    const { couplingOverrides } = changed(stageOf('two-answers'), { couplingFf }).scenario.circuit;
    expect(couplingOverrides.map(({ capacitanceFf }) => capacitanceFf)).toEqual([4]);
  }
});

it('reads back every field that it sets', () => {
  const stage = stageOf('two-aggressors');
  for (const field of fieldsOf(stage.scenario).filter(({ path }) => !path.endsWith('track'))) {
    const { scenario } = changed(stage, field.change(field.value + 1));
    expect(fieldsOf(scenario).find(({ path }) => path === field.path).value).toBeCloseTo(field.value + 1);
  }
});

it.each([
  [{ wires: { a: { driver: { rampps: 1 } } } }, 'There is no wires.a.driver.rampps'],
  [{ wires: { c: { loadFf: 1 } } }, 'There is no wire “c”'],
  [{ wires: { a: { loadFf: -1 } } }, 'is negative'],
  [{ fixes: [] }, 'has no “fixes”'],
  [JSON.parse('{"__proto__": {"x": 1}}'), 'has no “__proto__”'],
])('refuses %j', (change, cause) => expect(() => changed(stageOf('two-answers'), change)).toThrow(cause));

it('holds work to a goal’s limits', () => {
  const start = stageOf('victim-to-fix');
  const goal = { mayChange: ['wires.*.track', 'shields'] };
  const limit = (change) => brokenLimit(goal, changed(start, change), start);
  expect(limit({ wires: { aggressor: { track: 5 }, guard: { track: 3, shield: true } } })).toBeNull();
  expect(limit({ wires: { extra: { track: 7 } } })).toContain('Make {{extra}} a shield');
  expect(limit({ wires: { aggressor: null } })).toContain('removed {{aggressor}}');
  expect(limit({ wires: { aggressor: { shield: true } } })).toContain('changed {{aggressor}}');
  expect(limit({ wires: { victim: { loadFf: 0 } } })).toContain('Receiver load of victim');
  expect(limit({ couplingFf: { aggressor: { victim: 0 } } })).toContain('Coupling of aggressor to victim');
  expect(limit({ analysis: { reach: 1 } })).toContain('the analysis');
  expect(limit({ exclusive: [['victim', 'aggressor']] })).toContain('exclusive');
  const milder = changed(start, { view: { victim: 'aggressor', edge: 'fall' } });
  expect(measuredAsSet(goal, milder, start).view).toMatchObject({ victim: start.view.victim, edge: start.view.edge });
});

it.each(LESSONS)('leaves the other steps of $id as they were when one is moved or deleted', (lesson) => {
  const starts = (each) => each.steps.map((_, k) => captured(startOf({ lesson: each, student: '' }, k)));
  const before = starts(lesson);
  const expectStarts = (edited, expected) => {
    const after = starts(readLesson({ name: 'edited', text: writeLesson(edited) }).lesson);
    expect(after.map((stage, k) => changeBetween(stage, expected[k]))).toEqual(expected.map(() => ({})));
  };
  expectStarts(withoutStep(lesson, 0), before.slice(1));
  expectStarts(withStepsSwapped(lesson, 1), before.toSpliced(1, 2, before[2], before[1]));
});
