import katex from 'katex';
import { describe, expect, it } from 'vitest';
import { TABS } from '../../app/shell/views';
import { PAPERS } from '../../formats/papers/papers';
import { readScenario, writeScenario } from '../../formats/scenario/file';
import { makePatch } from '../core/patch';
import type { Exploration } from '../core/exploration';
import { Engine } from '../engine';
import { cardFailure, cardFigure, cardText } from './answers';
import { CARDS } from './cards';

describe.each(Object.keys(CARDS))('the card of %s', (id) => {
  it('agrees with the paper, or differs as it says', async () => {
    const { figures } = (await cardText(id)).experiment;
    expect(figures.length).toBeGreaterThan(0);
    for (const [index, { label, differs }] of figures.entries()) {
      const { value, verdict } = await cardFigure(id, index);
      expect.soft(verdict !== 'differs', `${label}: ours is ${value}`).toBe(!differs);
      if (!differs) continue;
      expect.soft(value, label).toBeGreaterThanOrEqual(differs.heldTo[0]);
      expect.soft(value, label).toBeLessThanOrEqual(differs.heldTo[1]);
    }
  });

  it('fails on the circuit where it says it does', async () => {
    const { errs } = (await cardText(id)).failure;
    const { method, reference } = await cardFailure(id);
    const by = errs.side === 'high' ? method - reference : reference - method;
    expect(errs.byAtLeast).toBeGreaterThan(0);
    expect(by, `${method} against ${reference}`).toBeGreaterThanOrEqual(errs.byAtLeast);
  });

  it('can be sent to the page, where both circuits open on their views and can be saved', async () => {
    const { experiment, failure, formula = '' } = structuredClone(await cardText(id));

    katex.renderToString(formula);
    for (const saved of [experiment.saved, failure.saved]) {
      const { scenario, view } = saved;
      const read = readScenario({ name: id, text: writeScenario(saved) });
      expect([read.saved.view, read.notices]).toEqual([view, []]);
      const exploration = (await new Engine().query(makePatch(null, scenario), 'explore', [view])) as Exploration;
      const offered = TABS.filter((tab) => tab.offered?.(scenario, exploration) ?? true);
      expect(offered.map((tab) => [tab.panel, tab.id])).toEqual(expect.arrayContaining(Object.entries(view.tabs)));
    }
  });
});

it('has a card for every paper, and no other', () => {
  expect(Object.keys(CARDS).sort()).toEqual(Object.keys(PAPERS).sort());
});

it('refuses a paper that it does not have', async () => {
  await expect(cardText('constructor')).rejects.toThrow('There is no card for the paper "constructor".');
});
