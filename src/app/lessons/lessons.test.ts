import '../../formats/opening/compiled-design';
import katex from 'katex';
import { describe, expect, it } from 'vitest';
import { checkDrawing } from '../../engine/circuit/drawing/check';
import { explore } from '../../service/explore';
import { QUERIES } from '../../service/queries';
import { LESSONS } from './content/lessons';
import { GLOSSARY } from './glossary';
import type { Live } from './lesson';
import { paragraphsOf, type Piece } from '../../formats/lesson/markup';
import { PAPERS } from '../../formats/papers/papers';
import { changed, startOf, written, type Stage } from './script';

async function liveAt(stage: Stage): Promise<Live> {
  const { scenario, view } = stage;
  if (scenario.circuit.kind === 'drawing') checkDrawing(scenario.circuit);
  const ask = (name: keyof typeof QUERIES, ...args: unknown[]) =>
    Promise.resolve((QUERIES[name] as (...all: unknown[]) => unknown)(scenario, ...args));
  return { ...stage, exploration: await explore(scenario, view), ask: ask as Live['ask'] };
}

function namesIn({ scenario: { circuit }, exploration }: Live) {
  return (circuit.kind === 'drawing' ? circuit.wires : exploration.nets).map(({ name }) => name);
}

function expectReadable(text: string, names: readonly string[] = []) {
  expect(text.trim()).not.toBe('');
  expect(text).not.toMatch(/NaN|undefined|unbounded|Infinity|\[object/);
  const check = (piece: Piece): void => {
    if (piece.kind === 'bold') piece.pieces.forEach(check);
    else if (piece.kind === 'term') expect(Object.keys(GLOSSARY)).toContain(piece.term);
    else if (piece.kind === 'net') expect(names).toContain(piece.text);
    else if (piece.kind === 'plain') expect(piece.text).not.toMatch(/\$|\*\*|\[\[|\{\{/);
    else katex.renderToString(piece.text, { strict: 'error' });
  };
  paragraphsOf(text).flat().forEach(check);
}

it('gives each lesson its own id', () => {
  expect(new Set(LESSONS.map(({ id }) => id)).size).toBe(LESSONS.length);
});

it('has a readable glossary', () => {
  for (const meaning of Object.values(GLOSSARY)) expectReadable(meaning);
});

it('leaves marks within a net’s name alone', () => {
  expect(paragraphsOf('{{<img src=x>$a$**b**}}')[0][1]).toEqual({ kind: 'net', text: '<img src=x>$a$**b**' });
});

describe.each(LESSONS)('$id', (lesson) => {
  it('starts from an example and names its papers', () => {
    expect(lesson.steps[0].example).toBeDefined();
    expect(lesson.papers).not.toEqual([]);
    for (const paper of lesson.papers) expect(Object.keys(PAPERS)).toContain(paper);
  });

  it.each(lesson.steps.map((step, index) => ({ ...step, index })))('plays step $index, $title', async (step) => {
    const { text, point, select, predict, exercise, index } = step;
    const read = async (live: Live) => {
      for (const each of [text, predict?.why, exercise?.goal, ...(predict?.choices ?? [])])
        if (each !== undefined) expectReadable(await written(each, live), namesIn(live));
    };
    const start = await liveAt(startOf(lesson, index));
    expectReadable(await written(text, start), namesIn(start));
    if (point && 'wire' in point) expect(namesIn(start)).toContain(point.wire);
    if (select !== undefined) expect(namesIn(start)).toContain(select);

    const revealed = predict?.reveal ? await liveAt(changed(start, predict.reveal)) : start;
    await read(revealed);
    if (predict) expect(predict.choices[predict.answer]).toBeDefined();
    if (predict?.check) expect(await predict.check(revealed, start), 'the engine agrees with the answer').toBe(true);
    if (!exercise) return;

    const solved = await liveAt(changed(revealed, exercise.solution));
    await read(solved);
    for (const live of [revealed, solved]) {
      const { met, note } = await exercise.check(live, revealed.scenario);
      expect(met, note).toBe(live === solved);
      expectReadable(note, namesIn(live));
    }
  });
});
