import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { independentPairs } from '../../../testing/channels';
import { randomCircuit } from '../../../testing/random-circuit';
import { ANY_TIME } from '../../circuit/circuit';
import { seededRandom } from '../../circuit/random';
import { toSlots, within } from '../../circuit/stretches';
import { EDGES, NEVER_SWITCHES } from '../../circuit/windows';
import { WindowSolver } from '../../fixpoints/iteration';
import { victimModel } from '../../waveforms/victim-model';
import { arrivalStretches } from './gap-state';
import { GAP_MODELS } from './gap-models';
import { sumOver } from './slot-noise';
import { stabilityIntervalsModel } from './stability-intervals';
import { timeSlotsModel } from './time-slots';
import { waveformModel } from './waveform';

const at = (early, late = early) => ({ rise: { early, late }, fall: { early, late } });

/** Two inputs, then gates of two inputs each, with delays long enough to leave gaps. */
function reconvergent(seed, period = null) {
  const random = seededRandom(seed);
  const circuit = randomCircuit(seed, { nets: 6, nodes: 3, extraCouplings: 2 });
  const arcsFrom = (fromNet, delay) =>
    EDGES.map((edge) => ({ fromNet, fromSink: 0, fromEdge: edge, toEdge: edge, minDelay: delay, maxDelay: delay }));
  const nets = circuit.nets.map((net, index) => {
    if (index < 2) return net;
    const arcs = [0, 1].flatMap(() => arcsFrom(random.below(index), random.between(5, 500)));
    return { ...net, input: NEVER_SWITCHES, arcs };
  });
  return { ...circuit, nets, timebases: [{ name: 'clock', period }] };
}

function pair(victim, aggressor, period = null) {
  const { nets, ...rest } = independentPairs(1);
  return { ...rest, nets: [victim, aggressor].map((own, k) => ({ ...nets[k], ...own })), timebases: [{ period }] };
}

describe('time slots', () => {
  it('contain the true arrival of every path', () => {
    const sizes = fc.double({ min: 0.5, max: 80, noNaN: true });
    fc.assert(
      fc.property(fc.nat(), sizes, (seed, slotPs) => {
        const circuit = reconvergent(seed);
        const paths = (net, sink) => {
          const { input, arcs } = circuit.nets[net];
          const launches = arcs.length
            ? arcs
                .filter((arc) => arc.toEdge === 'rise')
                .flatMap((arc) => paths(arc.fromNet, 0).map((time) => time + arc.maxDelay))
            : [input.rise.early, input.rise.late];
          return launches.map((time) => time + victimModel(circuit, net).response(sink, 'rise', 'slowdown').quietDelay);
        };
        const solver = new WindowSolver(circuit, timeSlotsModel, { settings: { slotPs } });
        for (const arrivals of [solver.bound('least'), solver.solve('least').arrivals]) {
          circuit.nets.forEach(({ sinks }, net) => {
            const { rise } = solver.evaluator.intervals(net, arrivals);
            const times = sinks.flatMap((_, sink) => paths(net, sink));
            const lost = times.filter(
              (time) => !rise.some(({ early, late }) => early <= time + 1e-4 && time - 1e-4 <= late),
            );
            expect(lost).toEqual([]);
          });
        }
      }),
      { numRuns: 25 },
    );
  });

  it('widen a stretch by at most a slot at each gate, and never a window', () => {
    fc.assert(
      fc.property(fc.nat(), fc.double({ min: 0.5, max: 80, noNaN: true }), (seed, slotPs) => {
        const circuit = reconvergent(seed);
        const [coarse, fine] = [slotPs, 0.01].map(
          (size) => new WindowSolver(circuit, timeSlotsModel, { settings: { slotPs: size } }),
        );
        const gates = (net) => 1 + Math.max(0, ...circuit.nets[net].arcs.map(({ fromNet }) => gates(fromNet)));
        circuit.nets.forEach((_, net) => {
          const [rounded, exact] = [coarse, fine].map(
            (solver) => arrivalStretches(circuit, net, solver.bound('least')).rise,
          );
          const by = gates(net) * slotPs + 1e-6;
          const allowed = exact.map(({ early, late }) => ({ early: early - by, late: late + by }));
          expect(rounded.flatMap((stretch) => within(stretch, allowed))).toEqual(rounded);
        });
        const whole = new WindowSolver(circuit, waveformModel).solve('least').arrivals.times;
        const beyond = (time, k) => (k % 2 === 1 ? time - whole[k] : whole[k] - time) > 1e-3;
        expect([...coarse.solve('least').arrivals.times.filter(beyond)]).toEqual([]);
      }),
      { numRuns: 20, seed: 1 },
    );
  });

  it('align arrivals at 25 and 35 ps in a 20 ps slot, but in no 30 ps slot', () => {
    const peak = (size) =>
      sumOver([25, 35].map((time) => ({ height: 1, active: toSlots([at(time).rise], size) }))).peak;
    expect([peak(20), peak(30)]).toEqual([2, 1]);
  });

  it('refuse a size that could exhaust memory, and name one that fits', () => {
    const prepare = (slotPs) => () => timeSlotsModel.prepare(reconvergent(1), { slotPs });
    let fits = 0;
    try {
      prepare(1e-6)();
    } catch (error) {
      fits = Number(/fits is (\S+) ps/.exec(error.message)[1]);
    }
    expect(prepare(fits)).not.toThrow();
    expect(prepare(0.9 * fits)).toThrow(/exhaust memory/);
  });
});

describe('stability intervals', () => {
  // 10 kΩ drives 1 fF to ground and 10 fF of coupling: 110 ps quiet, 10 ps hurried and 210 ps delayed.
  const rise = (...args) =>
    new WindowSolver(pair(...args), stabilityIntervalsModel).solve('least').arrivals.ofNet(0).rise;

  it('count an aggressor only at the end whose slope it meets', () => {
    const victim = { input: at(0, 2000) };
    expect(rise(victim, { input: at(1000) })).toEqual({ early: 110, late: 2110 });
    expect(rise(victim, { input: at(0) })).toEqual({ early: 10, late: 2110 });
    expect(rise(victim, { input: at(2000) })).toEqual({ early: 110, late: 2210 });
  });

  it('see the next period and a net of unknown timing, but no constant', () => {
    const victim = { input: at(0) };
    expect(rise(victim, { input: at(3000) }).late).toBe(110);
    expect(rise(victim, { input: at(3000) }, 3000).late).toBe(210);
    expect(rise(victim, { input: at(3000), timebase: ANY_TIME }).late).toBe(210);
    expect(rise(victim, { input: NEVER_SWITCHES, timebase: ANY_TIME }).late).toBe(110);
  });

  it('settle the slope loop on its closed form', () => {
    const drive = { resistance: 10, fastRamp: 1000, slowRamp: 1000 };
    // d = 110 + 100 F / Fa with F = hypot(10, 2d) is a quadratic in d.
    const k = (100 / Math.hypot(1000, 20)) ** 2;
    const [a, b, c] = [1 - 4 * k, -220, 110 ** 2 - 100 * k];
    const { late } = rise({ input: at(0) }, { input: at(0), driver: { rise: drive, fall: drive } });
    expect(late).toBeCloseTo((-b + Math.sqrt(b * b - 4 * a * c)) / (2 * a), 5);
  });
});

it.each(GAP_MODELS)('$id keeps each stretch of quiet ⊆ least ⊆ greatest, with or without a period', (model) => {
  fc.assert(
    fc.property(fc.nat(), fc.constantFrom(null, 1500), (seed, period) => {
      const solver = new WindowSolver(reconvergent(seed, period), model);
      const states = [solver.bound('least'), solver.solve('least').arrivals, solver.solve('greatest').arrivals];
      for (const net of solver.order) {
        const sets = states.map((state) => solver.evaluator.intervals(net, state).rise);
        for (const k of [0, 1]) {
          const outer = sets[k + 1].map(({ early, late }) => ({ early: early - 0.01, late: late + 0.01 }));
          expect(sets[k].flatMap((stretch) => within(stretch, outer))).toEqual(sets[k]);
        }
      }
    }),
    { numRuns: 20 },
  );
});
