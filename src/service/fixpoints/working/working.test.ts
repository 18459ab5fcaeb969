import { describe, expect, it } from 'vitest';
import { SCHEDULES } from '../../../engine/fixpoints/schedules';
import { WINDOW_MODELS } from '../../../engine/windows/models/models';
import { findExample } from '../../../examples/examples';
import type { Analysis, SavedScenario } from '../../../formats/scenario/scenario';
import { exploreWith } from '../../waveforms/main-screen';
import { victimDetail } from '../../waveforms/victim-detail';
import type { Sum } from './sums';
import { working } from './working';

function under(example: string, change: Partial<Analysis>): SavedScenario {
  const { scenario, view } = findExample(example).saved;
  return { scenario: { ...scenario, analysis: { ...scenario.analysis, ...change } }, view };
}

function total({ source, quiet, terms, together }: Sum): number {
  return terms.reduce((sum, { ps = 0 }) => sum + ps, source + quiet + (together?.ps ?? 0));
}

function expectToAddUp({ scenario, view }: SavedScenario): void {
  const { nets, iteration } = exploreWith(scenario, view, victimDetail);
  const { frames } = iteration[scenario.analysis.start];
  let checked = 0;
  frames.forEach((frame, index) => {
    for (const pass of working(scenario, view, index).passes) {
      expect(pass.number).toBe(pass.confirms ? index + 1 : index);
      for (const { name, update } of pass.nets) {
        const row = nets.findIndex((net) => net.name === name);
        if (!update) expect(frame.nets[row].arrival).toEqual(frames[index - 1].nets[row].arrival);
        for (const { edge, ...ends } of update?.edges ?? []) {
          for (const end of ['early', 'late'] as const) {
            expect(total(ends[end])).toBeCloseTo(frame.nets[row].arrival[edge][end], 3);
            // That kind is found by subtraction, and so would prove nothing.
            expect(ends[end].together?.kind).not.toBe('other');
            checked++;
          }
        }
      }
    }
  });
  expect(checked).toBeGreaterThan(0);
}

describe('the working adds up to the frames', () => {
  it.each(WINDOW_MODELS)('under $id', ({ id: model }) => {
    for (const example of ['two-answers', 'two-aggressors', 'lattice', 'latch-violation'])
      for (const start of ['least', 'greatest'] as const) expectToAddUp(under(example, { model, start }));
  });

  it.each(SCHEDULES)('in the order $id', ({ id: schedule }) => {
    for (const model of ['switch-factor', 'theta']) expectToAddUp(under('schedules', { model, schedule }));
  });
});

it('works two-answers as by hand', () => {
  const lateOfA = (start: Analysis['start']): unknown => {
    const { scenario, view } = under('two-answers', { start });
    return working(scenario, view, null).passes.at(-1)?.nets[0].update?.edges[0].late;
  };
  const near = (value: number): unknown => expect.closeTo(value, 1);
  const quiet = { quiet: near(110), elmore: { resistance: 10, load: near(11) } };
  expect(lateOfA('least')).toMatchObject({ ...quiet, terms: [{ acts: false, factor: 1, ps: 0 }] });
  expect(lateOfA('greatest')).toMatchObject({ ...quiet, terms: [{ acts: true, factor: 2, ps: near(100) }] });
});
