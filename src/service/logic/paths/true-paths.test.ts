import { expect, it } from 'vitest';
import { findExample } from '../../../examples/examples';
import { compiledDesign } from '../../../formats/opening/compiled-design';
import type { Scenario } from '../../../formats/scenario/scenario';
import { searchTruePaths } from './true-paths';

const searched = (scenario: Scenario, specification: number | null = null) =>
  searchTruePaths(scenario, specification, Infinity);

it('finds the example’s false path and obedient neighbour', async () => {
  const { delays, paths } = await searched(findExample('false-path').saved.scenario);
  const blocked = paths.find(({ verdict }) => verdict === 'false');
  expect(blocked?.stages.map(({ net }) => net)).toEqual(['bus', 'gated', 'blocked', 'out']);
  expect(blocked?.blockedAt).toBe(2);
  expect(blocked?.stages[3].topological).toBeCloseTo(delays.topological.delay, 2);

  const [{ stages, vector }] = paths;
  expect(stages.map(({ net }) => net)).toEqual(['bus', 'gated', 'out']);
  expect(vector).toContainEqual({ name: 'enable', value: true });
  expect(stages[0].neighbours).toContainEqual({ name: 'copy', mark: 'obedient' });
  expect(stages[0].neighbours).toContainEqual({ name: 'other', mark: 'active' });
  expect(stages[2].functional).toBeCloseTo(delays.functional.delay, 6);
  expect(stages[2].topological - delays.functional.delay).toBeGreaterThan(20);
  expect(delays.functional.critical).toBeLessThan(delays.topological.critical);
});

it('keeps a routed design’s paths off its clock, and counts none beyond the longest', async () => {
  const { scenario } = findExample('routed-design').saved;
  if (scenario.circuit.kind !== 'design') throw new Error('The example is not a design.');
  const { circuit, nets } = compiledDesign(scenario.circuit).design;
  const clocks = circuit.nets.filter((_, net) => nets[net].clocks.length > 0).map(({ name }) => name);
  const { delays, paths } = await searched(scenario);
  expect(clocks).not.toEqual([]);
  expect(paths.flatMap(({ stages }) => stages).filter(({ net }) => clocks.includes(net))).toEqual([]);
  expect(delays.functional.exact).toBe(true);
  expect(delays.functional.delay).toBeLessThanOrEqual(delays.topological.delay);
  expect(delays.nominal.delay).toBeLessThan(delays.topological.delay);
  expect((await searched(scenario, delays.topological.delay + 1)).delays.topological.critical).toBe(0);
}, 30_000);
