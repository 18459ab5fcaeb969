import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { routedDesign } from '../../examples/design/routed-design';
import { compiledDesign } from '../../formats/opening/compiled-design';
import { DEFAULT_ANALYSIS, DEFAULT_VIEW } from '../../formats/scenario/scenario';
import { solveVictim } from '../../service/core/solve';
import { spiceDeck } from '../../service/waveforms/deck';
import { runNgspice } from '../../testing/ngspice';
import { sizedCluster } from '../../testing/sized-clusters';
import { scoreOf } from '../../testing/transistor-references';
import { compileDrawing } from '../circuit/drawing/compile';
import { seededRandom } from '../circuit/random';
import { withRealGates } from '../circuit/variants';
import { WindowSolver } from '../fixpoints/iteration';
import { SCHEDULES } from '../fixpoints/schedules';
import { nonlinear } from '../gates/nonlinear/model';
import { waveformModel } from '../windows/models/waveform';
import { victimModel } from './victim-model';

const design = withRealGates(compiledDesign(routedDesign.saved.scenario.circuit).circuit);

/** How far `inner` reaches outside `outer`, in ps. */
const escape = (inner, outer) =>
  Math.max(...inner.times.map((time, k) => (time === outer.times[k] ? 0 : (time - outer.times[k]) * (k % 2 ? 1 : -1))));

describe('the iteration under real gates', () => {
  function widened(circuit, seed, most) {
    const random = seededRandom(seed);
    const wider = ({ early, late }) => ({ early: early - most * random.next(), late: late + most * random.next() });
    const nets = circuit.nets.map((net) => ({
      ...net,
      input: { rise: wider(net.input.rise), fall: wider(net.input.fall) },
    }));
    return { ...circuit, nets };
  }
  const drawings = fc.nat(10_000).map((seed) => withRealGates(sizedCluster(seed).subject.victim.circuit));

  it.each([
    ['sized gates', drawings, 60],
    ['library cells', fc.constant(design), 25],
  ])('gives wider windows for wider windows, with %s', (_, circuits, numRuns) => {
    fc.assert(
      fc.property(circuits, fc.nat(), fc.constantFrom(1, 20, 300), (circuit, seed, most) => {
        const [inner, outer] = [circuit, widened(circuit, seed, most)].map(
          (each) => new WindowSolver(each, waveformModel).solve('least').arrivals,
        );
        expect(escape(inner, outer)).toBeLessThan(0.01);
      }),
      { numRuns },
    );
  });

  it.each(SCHEDULES)('only climbs from below and only descends from above, under $id', (schedule) => {
    const solver = new WindowSolver(design, waveformModel, { schedule });
    const [up, down] = ['least', 'greatest'].map((start) => {
      const states = [];
      expect(solver.solve(start, (arrivals) => states.push(arrivals.copy())).status).toBe('converged');
      return states;
    });
    const chain = [...up, ...down.reverse()];
    for (let k = 1; k < chain.length; k++) expect(escape(chain[k - 1], chain[k])).toBeLessThan(0.01);
  });
});

describe('a sized gate', () => {
  it('is within a median 10% of the full nonlinear simulation, and never 20% and 1 ps too low', () => {
    const pairs = Array.from({ length: 64 }, (_, k) => {
      const { subject } = sizedCluster(k + 101);
      const ours = subject.victim.real.harm(subject.sink, subject.edge, 'slowdown');
      return { ours, transistors: nonlinear.worst(subject, 'slowdown').value };
    });
    const { medianError, lowest } = scoreOf(pairs, 1);
    expect(medianError).toBeLessThan(0.1);
    expect(lowest).toBeGreaterThan(-0.2);
  });

  it('keeps its speedup where noise alone nearly flips the net', () => {
    const { subject } = sizedCluster(143);
    const ours = subject.victim.real.harm(subject.sink, subject.edge, 'speedup');
    expect(ours / nonlinear.worst(subject, 'speedup').value).toBeGreaterThan(0.8);
  });

  it('passes on a good part of every pulse, however strong the coupling', () => {
    const cases = fc.tuple(fc.nat(10_000), fc.constantFrom('rise', 'fall'), fc.constantFrom('slowdown', 'speedup'));
    const property = fc.property(cases, fc.integer({ min: 5, max: 300 }), ([seed, edge, effect], capacitanceFf) => {
      const { drawing } = sizedCluster(seed);
      const coupled = { ...drawing, couplingOverrides: [{ wires: ['v', 'a1'], capacitanceFf }] };
      const circuit = withRealGates(compileDrawing(coupled));
      const net = circuit.nets.findIndex(({ name }) => name === 'v');
      expect(victimModel(circuit, net).gate(edge, effect).gain).toBeGreaterThan(0.4);
    });
    fc.assert(property, { seed: 5, numRuns: 300 });
  });

  it('keeps its quiet timing', () => {
    const { circuit } = sizedCluster(3).subject.victim;
    const [linear, real] = [circuit, withRealGates(circuit)].map((each) =>
      new WindowSolver(each, waveformModel).bound('least'),
    );
    expect(real.distanceTo(linear)).toBeLessThan(1e-5);
  });
});

it.each([
  ['a sized gate', withRealGates(sizedCluster(5).subject.victim.circuit), 1],
  [
    'a library cell',
    design,
    design.nets.findLastIndex(({ wire, arcs }) => wire.couplings.length > 4 && arcs.length > 0),
  ],
])('ngspice measures what we report in the deck of %s', async (_, circuit, net) => {
  const victim = solveVictim(circuit, DEFAULT_ANALYSIS, net);
  const { name, sinks } = circuit.nets[net];
  for (const edge of ['rise', 'fall']) {
    const measure = async (effect, key) => {
      const view = { ...DEFAULT_VIEW, victim: name, sink: sinks[0].pin, edge, effect };
      return (await runNgspice(spiceDeck(circuit, DEFAULT_ANALYSIS, view))).measures.get(key);
    };
    for (const effect of ['slowdown', 'speedup'])
      expect(Math.abs((await measure(effect, 'arrival_ps')) - victim.arrival(0, edge, effect))).toBeLessThan(0.5);
    expect((await measure('glitch', 'glitch')) / victim.harm(0, edge, 'glitch')).toBeCloseTo(1, 2);
  }
});
