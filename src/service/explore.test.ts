import { expect, it } from 'vitest';
import { findExample } from '../examples/examples';
import { explore, slide } from './explore';

it.each([
  ['eight-aggressors', undefined],
  ['weak-victim', 'output'],
  ['noisy-receiver', undefined],
] as const)('a slide of the marker holds all that it changes in %s', async (example, measuredAt) => {
  const { scenario, view: own } = findExample(example).saved;
  const view = { ...own, measuredAt };
  const before = await explore(scenario, view);
  const moved = await slide(scenario, { ...view, skewPs: 12 });
  const curve = { ...before.victim?.curve, marker: moved?.marker };
  expect(moved?.marker?.skew).toBe(12);
  expect({ ...before, victim: { ...before.victim, waveforms: moved?.waveforms, curve } }).toEqual(
    await explore(structuredClone(scenario), { ...view, skewPs: 12 }),
  );
});
