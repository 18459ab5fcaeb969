import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { findExample } from '../../examples/examples';
import { paragraphsOf } from '../../formats/lesson/markup';
import { faultsInPlay, openLesson } from './check';
import { askDirectly } from './direct';
import { evaluate, formatValue } from './evaluate';
import { liveAt } from './live';
import { QUANTITIES } from './quantities/quantities';
import { changed } from './stage';
import { isRight, rightNumber, typedNumber, written } from './tasks';

const start = liveAt({ ...findExample('two-answers').saved, playhead: null }, askDirectly);
const worked = async (formula, values = {}, live = start) => formatValue(await evaluate(formula, { values }, live));

it.each([
  ['2 + 3 * 4 ^ 2', '50'],
  ['-2^2 - 2^-1', '−4.5'],
  ['2^3^2', '512'],
  ['10 - 4 - 3', '3'],
  ['10 kΩ × 11 fF', '110 ps'],
  ['500 ohms * 0.1 pF + 0.1ns', '150 ps'],
  ['100 ps / 2 kohm', '50.0 fF'],
  ['20% * 1.8 V', '0.36 V'],
  ['0.2 mm / 100 um', '2'],
  ['percent(1 ps / 4 ps)', '25%'],
  ['sqrt(9 ps * 4 ps)', '6.0 ps'],
  ['0.1 ns + 0.2 ns = 300 ps', 'yes'],
  ['not 1 > 2 and 1 ps > 0 or 1 = 2', 'yes'],
  ["if(1 > 2, 'a', count(1, 'pass', 'passes'))", '1 pass'],
  ['signed(max(1 ps, 3 ps, 2 ps))', '+3.0 ps'],
  ['round(127 ps, 10 ps)', '130 ps'],
  ["driverResistance('a') * (groundCapacitance('a') + load('a') + coupling('a', 'b'))", '110 ps'],
])('works out %s', async (formula, expected) => expect(await worked(formula)).toBe(expected));

it.each([
  ['slowdown < 10', 'One side is a time, such as 10 ps, but the other is a plain number'],
  ['1 ps + 1 fF', 'a capacitance'],
  ['slowdown(a)', 'needs quotes'],
  ['Slowdown', 'Did you mean “slowdown”?'],
  ['driverResistence', 'Did you mean “driverResistance”?'],
  ["slowdown('nobody')", 'needs a net named “nobody”'],
  ['(1 + 2', 'ends where it needs a closing bracket'],
  ['3 apples', 'has “apples” where it needs an operator'],
  ['ln(1, 2)', 'takes 1 value'],
  ['ln(-1)', 'has no value'],
  ['constructor', 'no value called'],
  ["__proto__('x')", 'no value called'],
  ['slowdown.constructor', 'has “.”'],
])('refuses %s', (formula, cause) => expect(worked(formula)).rejects.toThrow(cause));

it('refuses a formula that is too long, defines itself, or doubles at every step', async () => {
  await expect(worked('('.repeat(2000))).rejects.toThrow('at most 1000 characters');
  await expect(worked('x', { x: 'y + 1', y: 'x' })).rejects.toThrow('defined by itself');
  const doubling = Object.fromEntries(
    Array.from({ length: 60 }, (_, k) => [`v${k}`, k ? `v${k - 1} + v${k - 1}` : '1']),
  );
  await expect(worked('v59', doubling)).rejects.toThrow('at most 2000 terms');
});

it('agrees with JavaScript on arithmetic', async () => {
  const term = fc.tuple(fc.constantFrom('+', '-', '*', '/'), fc.integer({ min: 1, max: 9 }));
  const property = fc.asyncProperty(fc.array(term, { maxLength: 8 }), async (terms) => {
    const formula = `7 ${terms.flat().join(' ')}`;
    expect((await evaluate(formula, {}, start)).value).toBeCloseTo(Number((0, eval)(formula)), 9);
  });
  await fc.assert(property, { seed: 1 });
});

it('looks back at the step’s start', async () => {
  const now = liveAt(changed(start, { wires: { a: { driver: { resistanceOhm: 2500 } } } }), askDirectly, start);
  expect(await worked("before(driverResistance('a')) / driverResistance('a')", {}, now)).toBe('4');
});

it('writes live values into words and into formulas, and leaves an author’s HTML as text', async () => {
  const text = await written('<b>\\$5 or \\$6</b> {= 20%} $x = {= -5%}$', {}, start);
  expect(paragraphsOf(text)[0].slice(0, 2)).toEqual([
    { kind: 'plain', text: '<b>$5 or $6</b> 20% ' },
    { kind: 'formula', text: 'x = \\text{}{-}\\text{5\\%}' },
  ]);
});

it('marks a number in any unit of its kind, to a relative or an absolute tolerance', async () => {
  const question = { answer: '110 ps', unit: 'ps', tolerance: '10%' };
  const marks = async (typed, asked = question) =>
    isRight(typedNumber(typed, asked), await rightNumber(asked, {}, start));
  for (const typed of ['110', ' 99 ', '121ps', '0,11 NS', '1.1e2']) expect(await marks(typed), typed).toBe(true);
  for (const typed of ['98.9', '121.1', '110 ns', '-110']) expect(await marks(typed), typed).toBe(false);
  expect(await marks('113', { ...question, tolerance: '2 ps' })).toBe(false);
  expect(await marks('37 %', { answer: '35%', unit: '%', tolerance: '2%' })).toBe(true);
  for (const typed of ['110 fF', 'many', '']) expect(() => typedNumber(typed, question)).toThrow('Give a number in ps');
});

it('has a manual that names every live value, and whose sample plays', async () => {
  const manual = readFileSync('docs/lessons.md', 'utf8');
  for (const name of QUANTITIES.keys()) expect(manual).toMatch(new RegExp(`\`${name}[\`(]`));
  const { lesson, notices } = openLesson({ name: 'sample', text: /```json(.*?)```/s.exec(manual)[1] });
  expect([...notices, ...(await faultsInPlay({ lesson, student: '' }, 0, askDirectly))]).toEqual([]);
});
