import { expect, it } from 'vitest';
import { between, drawn } from '../../../examples/build';
import { findExample } from '../../../examples/examples';
import { secondOpinion } from './second-opinion';

const driver = { resistanceOhm: 1000, rampPs: 20, size: 4 };
const { scenario } = drawn({
  name: 'long-pair',
  title: '',
  description: '',
  wires: [
    { name: 'victim', track: 1, toUm: 500, driver, input: between(200, 200, 'rise') },
    { name: 'aggressor', track: 2, toUm: 500, driver, input: between(0, 1200, 'fall') },
  ],
}).saved;

it('warns where the fit understates a long pair of equal gates', () => {
  expect(secondOpinion(scenario, 'victim')).toEqual([
    expect.stringMatching(/slowdown, 2\d\d ps, is too low .* 30\d ps/),
  ]);
});

it('says nothing of drawn resistors, or when another model has been chosen', () => {
  expect(secondOpinion(findExample('two-aggressors').saved.scenario, null)).toEqual([]);
  expect(
    secondOpinion({ ...scenario, analysis: { ...scenario.analysis, driverModel: 'nonlinear' } }, 'victim'),
  ).toEqual([]);
});
