/** Each paper's method on its own ground, as `compare` reports it. */
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { DRIVER_EXAMPLES } from '../../examples/gates/drivers';
import '../../formats/opening/compiled-design';
import { readScenario } from '../../formats/scenario/file';
import type { Scenario } from '../../formats/scenario/scenario';
import { hasShared } from '../../testing/shared';
import { compiled } from '../core/compiled';
import { findNet, solveVictim } from '../core/solve';
import { sharedDesign } from '../design/fixes/fixtures/shared-design';
import { withSpice } from '../gates/spice/compare-report';
import { comparison } from './comparison';
import { compareReport } from './report';

function fixture(name: string): Scenario {
  const text = readFileSync(new URL(`./fixtures/${name}.json`, import.meta.url), 'utf8');
  return readScenario({ name, text }).saved.scenario;
}

async function compared(scenario: Scenario, net: string, { settings = {}, spice = false } = {}) {
  const { circuit } = compiled(scenario);
  const victim = solveVictim(circuit, scenario.analysis, findNet(circuit, net));
  const report = compareReport(victim, { pin: null, aggressor: null }, settings);
  const { methods } = spice ? await withSpice(report, victim, scenario) : report;
  return Object.fromEntries(methods.map((row) => [row.id, row]));
}

describe('dynamic noise', () => {
  it('is about a tenth above ngspice for an aggressor three times the victim’s size', async () => {
    const row = (await compared(fixture('dynamic-noise-strong'), 'v'))['dynamic-noise'];
    // ngspice gives 44.7 ps.
    expect(row.reference).toBeCloseTo(44.7, 0);
    expect(row.value).toBeCloseTo(49.2, 0);
  });

  it('is an upper bound for an equal one', async () => {
    const row = (await compared(fixture('dynamic-noise-equal'), 'v'))['dynamic-noise'];
    expect(row).toMatchObject({ verdict: 'pessimistic', note: expect.stringContaining('τ₂, which is 35.1 ps') });
  });
});

describe('the Miller method', () => {
  const [{ saved }] = DRIVER_EXAMPLES;

  it('is held against transistors, as in its paper', async () => {
    const { miller, spice } = await compared(saved.scenario, 'victim', { spice: true });
    expect(miller.reference).toBe(spice.value);
    expect(Math.abs(miller.error ?? NaN)).toBeLessThan(0.05);
  }, 60_000);

  it('has a shortest delay, where a smaller speedup is the optimistic one', () => {
    const result = comparison(saved.scenario, { ...saved.view, effect: 'speedup' }, '');
    const reference = result?.reference.value ?? NaN;
    expect(reference).toBeLessThan(0);
    expect(result?.methods.map(({ id }) => id)).toContain('miller-speedup');
    for (const { value, error, verdict } of result?.methods ?? []) {
      expect(error).toBeCloseTo((value ?? NaN) / reference - 1, 9);
      if (verdict !== 'agrees') expect(verdict).toBe((value ?? NaN) > reference ? 'optimistic' : 'pessimistic');
    }
  });
});

it('finds the combined glitch where almost nothing comes through the driver', async () => {
  const { su } = await compared(fixture('su-runs-away'), 'v', { settings: { inputGlitch: 0.31, inputGlitchPs: 94 } });
  expect(su.reference).toBeCloseTo(0.446, 2);
  expect(su.value).toBeCloseTo(0.446, 2);
});

it.skipIf(!hasShared)(
  'searches a net of many aggressors at least as well as Choi’s formula',
  async () => {
    const rows = await compared(sharedDesign('gcd'), 'req_rdy');
    for (const id of ['choi', 'choi-speedup']) expect(rows[id].error).toBeLessThanOrEqual(0);
  },
  60_000,
);
