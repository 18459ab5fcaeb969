import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { handIn, HOMEWORK_TEXT, resistanceOf, rightAnswers } from '../../testing/homework';
import { cli, scratch, written } from '../test-support';

const grade = (files, ...flags) => cli('grade', ...written({ 'homework.json': HOMEWORK_TEXT, ...files }), ...flags);
const totals = ({ out }) => Object.fromEntries(JSON.parse(out).students.map(({ student, total }) => [student, total]));

it('gives full marks to answers worked from the closed form, as a CSV', async () => {
  const { status, out } = await grade({
    's10.json': handIn('s10'),
    's9.json': handIn('s9', { answers: rightAnswers('s9').slice(1) }),
  });
  expect(status).toBe(0);
  expect(out.split('\n')).toEqual([
    'Student ID,Two wires,Out of,Step 1: Time constant,Step 2: Slower than 70 ps?,Step 3: Halve it,Notes',
    's9,4,6,,1,3,',
    's10,6,6,2,1,3,',
    '',
  ]);
});

it('gives nothing for a neighbour’s number, or for a goal met outside its limits', async () => {
  expect(Math.abs(resistanceOf('ada') / resistanceOf('bo') - 1)).toBeGreaterThan(0.1);
  const work = (change) => ({ answers: [{ step: 3, work: change }] });
  const files = {
    'a.json': handIn('ada', { answers: rightAnswers('bo').slice(0, 1) }),
    'b.json': handIn('bo', work({ wires: { v: { loadFf: 0, groundFf: 0.1 } }, couplingFf: { a: { v: 0.1 } } })),
    'c.json': handIn('cy', work({ wires: { v: { driver: { resistanceOhm: 10 } } } })),
    'd.json': handIn('di', work({ view: { victim: 'a' } })),
    'e.json': handIn('ed', work({ wires: { v: { track: 1 } } })),
  };
  expect(totals(await grade(files, '--json'))).toEqual({ ada: 0, bo: 0, cy: 0, di: 0, ed: 0 });
});

it('lists damaged, repeated and foreign hand-ins, and marks the rest', async () => {
  const result = await grade(
    {
      'late.json': handIn('ADA', { savedAt: '2026-03-03T10:00:00.000Z' }),
      'early.json': handIn('ada', { answers: [] }),
      'cut.json': handIn('bo').slice(0, 150),
      'other.json': handIn('cy', { assignment: 'another' }),
      'photo.png': new Uint8Array([137, 80, 78, 71, 1, 2, 3]),
      'old.json': handIn('di', { edition: 'x' }),
    },
    join(scratch, 'missing.json'),
    '--json',
  );
  expect(result.status).toBe(0);
  expect(totals(result)).toEqual({ ADA: 6, di: 6 });
  for (const line of [
    /early.json: .*more than once/,
    /cut.json:\d+: /,
    /other.json: .*another/,
    /photo.png: /,
    /missing.json: /,
  ]) {
    expect(result.err).toMatch(line);
  }
  expect(JSON.parse(result.out).students[1].notes[0]).toContain('has changed');
});

it('reads folders, archives and files that an editor or a mail program has saved again', async () => {
  mkdirSync(join(scratch, 'class'));
  written({
    'class/a.json': `\uFEFF${handIn('a').replaceAll('\n', '\r\n')}`,
    'class/b.txt': Buffer.from(`\uFEFF${handIn('b')}`, 'utf16le'),
  });
  const archive = zipSync({ 'x/c.hand-in.json': Buffer.from(handIn('c')), '__MACOSX/x/._c.json': new Uint8Array(9) });
  const result = await grade(
    { 'all.zip': archive, 'd.json.gz': gzipSync(handIn('d')) },
    join(scratch, 'class'),
    '--json',
  );
  expect(totals(result)).toEqual({ a: 6, b: 6, c: 6, d: 6 });
  expect(JSON.parse(result.out).problems).toEqual([]);
});

it('finds the assignment among files that a shell has sorted', async () => {
  const paths = written({ 'ada.json': handIn('ada'), 'homework.json': HOMEWORK_TEXT });
  expect(totals(await cli('grade', ...paths, '--json'))).toEqual({ ada: 6 });
});

it('keeps an id that looks like a spreadsheet’s formula as text', async () => {
  expect((await grade({ 'x.json': handIn('=1+1') })).out).toContain(`\n"'=1+1",6,`);
});

it('refuses a bad assignment with its place', async () => {
  const { status, err } = await cli(
    'grade',
    ...written({ 'bad.json': HOMEWORK_TEXT.replace('"2%"', '"2 +"'), 'a.json': handIn('a') }),
  );
  expect(status).toBe(2);
  expect(err).toMatch(/bad.json:\d+: steps\[0\].question.tolerance: /);
});
