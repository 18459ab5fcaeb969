import fc from 'fast-check';
import { expect, it } from 'vitest';
import { listFixpoints } from '../../engine/fixpoints/fixpoints';
import { differencesOf, groupSolver } from '../../engine/fixpoints/groups';
import { WindowSolver } from '../../engine/fixpoints/iteration';
import { switchFactorModel } from '../../engine/windows/models/switch-factor';
import { routedDesign } from '../../examples/design/routed-design';
import { findExample } from '../../examples/examples';
import { randomCircuit } from '../../testing/random-circuit';
import { compiled } from '../core/compiled';
import { solverFor } from '../core/solve';
import { differenceSummary } from '../design-fixpoints';
import { cobwebOf } from './cobweb';
import { fixpointSupport, lattice } from './lattice';

function countsByGroup(solver: WindowSolver): number[] {
  const [least, greatest] = [solver.solve('least').arrivals, solver.solve('greatest').arrivals];
  return differencesOf(solver, least, greatest).groups.map(
    ({ nets }) => listFixpoints(groupSolver(solver, nets, least)).fixpoints.length,
  );
}

const product = (counts: readonly number[]): number => counts.reduce((all, count) => all * count, 1);
const { scenario: adder } = routedDesign.saved;
const scenario = { ...adder, analysis: { ...adder.analysis, model: 'switch-factor' } };

it('has a fixpoint for each combination of its groups’ fixpoints', () => {
  let several = 0;
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const solver = new WindowSolver(randomCircuit(seed, { nets: 9, nodes: 2, gateChance: 0.4 }), switchFactorModel);
      const counts = countsByGroup(solver);
      several += Number(counts.length > 1);
      expect(product(counts)).toBe(listFixpoints(solver).fixpoints.length);
    }),
    { numRuns: 150, seed: 1 },
  );
  expect(several).toBeGreaterThan(0);
});

it('finds the cycle behind a continuous model’s two answers', () => {
  const { scenario: drawn } = findExample('two-waveform-answers').saved;
  expect(countsByGroup(solverFor(compiled(drawn).circuit, drawn.analysis))).toEqual([2]);
});

it('opens the lattice of the victim’s group in a routed design', () => {
  const { groups, differing, slacks } = differenceSummary(scenario);
  expect(groups.length).toBeGreaterThan(1);
  expect(differing[0].gapPs).toBeGreaterThanOrEqual(groups[0].gapPs);
  expect(slacks?.greatest.worstSetupSlackPs).toBeLessThanOrEqual(Number(slacks?.least.worstSetupSlackPs));
  const lattices = groups.map(({ nets }) => lattice(scenario, nets[nets.length - 1]));
  const whole = listFixpoints(solverFor(compiled(scenario).circuit, scenario.analysis));
  expect(product(lattices.map(({ found }) => found))).toBe(whole.fixpoints.length);
  lattices.forEach(({ group, routes, found, nets }, k) => {
    expect([group, routes.least.lands, routes.greatest.lands]).toEqual([k, 0, found - 1]);
    expect(fixpointSupport(scenario, nets[0].name, found - 1)).not.toEqual([]);
  });
  expect(cobwebOf(scenario, groups[1].nets[0], '').crossings.length).toBeGreaterThan(1);
});

it('says so where the two ends meet', () => {
  expect(differenceSummary(adder)).toMatchObject({ differing: [], groups: [] });
  expect(lattice(adder, null)).toMatchObject({ found: 1, partial: null, group: -1 });
});
