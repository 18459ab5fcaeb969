import { readFileSync, readdirSync } from 'node:fs';
import katex from 'katex';
import { describe, expect, it } from 'vitest';
import { GLOSSARY } from '../app/lessons/glossary';
import { paragraphsOf, type Piece } from '../formats/lesson/markup';
import { faultsInPlay, openLesson } from '../service/lessons/check';
import { askDirectly } from '../service/lessons/direct';
import { liveAt, type Ask, type Live } from '../service/lessons/live';
import { revealed, startOf } from '../service/lessons/script';
import { solvedFrom } from '../service/lessons/solution';
import { verdictOn, written } from '../service/lessons/tasks';
import { ASSIGNMENTS, LESSONS } from './course';

const ALL = [...LESSONS, ...ASSIGNMENTS];

const answers = new Map<string, Promise<unknown>>();

/** A step is played twice, once for its faults and once for its words, and sampling or searching is slow. */
const ask: Ask = (scenario, name, ...args) => {
  if (name === 'explore' || scenario.circuit.kind !== 'drawing') return askDirectly(scenario, name, ...args);
  const key = JSON.stringify([scenario, name, args]);
  if (!answers.has(key)) answers.set(key, askDirectly(scenario, name, ...args));
  return answers.get(key) as never;
};

async function namesIn(live: Live) {
  const { circuit } = live.scenario;
  return (circuit.kind === 'drawing' ? circuit.wires : (await live.explore()).nets).map(({ name }) => name);
}

function expectReadable(text: string, names: readonly string[] = []) {
  expect(text).not.toMatch(/NaN|undefined|unbounded|Infinity|\[object|\{=/);
  const check = (piece: Piece): void => {
    if (piece.kind === 'bold') piece.pieces.forEach(check);
    else if (piece.kind === 'term') expect(Object.keys(GLOSSARY)).toContain(piece.term);
    else if (piece.kind === 'net') expect(names).toContain(piece.text);
    else if (piece.kind === 'plain') expect(piece.text).not.toMatch(/\$|\*\*|\[\[|\{\{/);
    else katex.renderToString(piece.text, { strict: 'ignore' });
  };
  paragraphsOf(text).flat().forEach(check);
}

it('lists every lesson file once, and opens each as a teacher’s would be, with nothing ignored', () => {
  const paths = readdirSync(import.meta.dirname, { recursive: true }).filter((path) => path.endsWith('.json'));
  const opened = paths.map((name) =>
    openLesson({ name, text: readFileSync(`${import.meta.dirname}/${name}`, 'utf8') }),
  );
  expect(opened.flatMap(({ notices }) => notices)).toEqual([]);
  expect(opened.map(({ lesson }) => lesson.id).sort()).toEqual(ALL.map(({ id }) => id).sort());
  expect(new Set(ALL.map(({ id }) => id)).size).toBe(ALL.length);
});

it('has a readable glossary', () => {
  for (const meaning of Object.values(GLOSSARY)) expectReadable(meaning);
});

it('uses no glossary word before the step that explains it', () => {
  // These are everyday words too.
  const untaught = new Set(Object.keys(GLOSSARY).filter((term) => !['pass', 'gain'].includes(term)));
  const early = LESSONS.flatMap(({ id, steps }) =>
    steps.flatMap(({ text, predict, question, goal }, index) => {
      const words = [text, predict?.choices, predict?.why, question?.why, goal?.text, goal?.note].join(' ');
      for (const [, term] of words.matchAll(/\[\[([^|\]]+)/g)) untaught.delete(term);
      const prose = words.replace(/\{=[^}]*\}|\{\{.*?\}\}|\[\[.*?\]\]/g, '');
      const used = [...untaught].filter((term) => new RegExp(`\\b${term}s?\\b`, 'i').test(prose));
      return used.map((term) => `${term} in step ${index + 1} of ${id}`);
    }),
  );
  expect(early).toEqual([]);
});

describe.each(ALL)('$id', (lesson) => {
  it.each(lesson.steps.map((step, index) => ({ ...step, index })))('plays step $index, $title', async (step) => {
    const { text, point, select, predict, question, goal, index } = step;
    const variant = { lesson, student: '' };
    expect(await faultsInPlay(variant, index, ask)).toEqual([]);

    const start = liveAt(startOf(variant, index), ask);
    const names = await namesIn(start);
    expectReadable(await written(text, lesson, start), names);
    if (point && 'wire' in point) expect(names).toContain(point.wire);
    if (select !== undefined) expect(names).toContain(select);

    const tried = liveAt(revealed(start, step), ask, start);
    for (const each of [text, predict?.why, question?.why, goal?.text, ...(predict?.choices ?? [])]) {
      expectReadable(await written(each ?? '', lesson, tried), names);
    }
    if (!goal) return;
    const solved = liveAt(await solvedFrom(liveAt(tried, ask), goal, lesson), ask, start);
    expectReadable(await written(text, lesson, solved), await namesIn(solved));
    for (const live of [tried, solved]) {
      expectReadable((await verdictOn(goal, lesson, live, liveAt(tried, ask), ask)).note, await namesIn(live));
    }
  });
});

it.each(ASSIGNMENTS)('gives 40 students a $id that can be solved', async (lesson) => {
  for (let k = 0; k < 40; k++) {
    for (const index of lesson.steps.keys()) {
      expect(await faultsInPlay({ lesson, student: `s${k}` }, index, ask), `s${k}`).toEqual([]);
    }
  }
});

it('has a syllabus that names every lesson and assignment, and no other', () => {
  const syllabus = readFileSync(`${import.meta.dirname}/../../docs/syllabus.md`, 'utf8');
  const named = [...syllabus.matchAll(/\?lesson=([a-z-]+)/g)].map(([, id]) => id);
  expect(named.sort()).toEqual(ALL.map(({ id }) => id).sort());
});
