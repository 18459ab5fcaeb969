import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compileDrawing } from '../../../engine/circuit/drawing/compile';
import { seededRandom } from '../../../engine/circuit/random';
import { EDGES, happens } from '../../../engine/circuit/windows';
import { coneOf, simulate } from '../../../engine/logic/cone';
import { GlitchBounds } from '../../../engine/logic/true-noise/bounds';
import { levelAt, simulateEvents } from '../../../engine/logic/true-noise/test-support';
import { pushesOf } from '../../../engine/logic/true-noise/witness';
import { launchOf } from '../../../engine/windows/launch';
import { between, drawn, driver, gate } from '../../../examples/build';
import { falseNoise, logicGlitch } from '../../../examples/logic/true-noise';
import { benchmarkCircuit } from '../../../formats/benchmark/circuit';
import { DEFAULT_ANALYSIS } from '../../../formats/scenario/scenario';
import { hasShared, sharedPath } from '../../../testing/shared';
import { runsFor, victimAmong } from '../../core/solve';
import { trueNoise } from './true-noise';
import { victimAside } from './victim-aside';

const STEP = 10;

function setUp(circuit, net, options = {}) {
  const runs = runsFor(circuit, DEFAULT_ANALYSIS);
  const { arrivals } = runs.from('least');
  const launch = (each) => launchOf(circuit, each, arrivals);
  const bounds = new GlitchBounds(victimAmong(runs.solver, net, arrivals), launch, { step: STEP, ...options });
  const { members } = bounds.victim.model;
  return { circuit, exclusive: options.exclusive ?? [], bounds, launch, members, cone: coneOf(circuit, members) };
}

function randomCircuit(seed) {
  const random = seededRandom(seed);
  const pick = (items) => items[random.below(items.length)];
  const names = ['i0', 'i1', 'i2', 'g0', 'g1', 'g2', 'g3', 'g4', 'g5'];
  const wires = names.map((name, k) => {
    const early = 10 * random.below(8);
    const from = [...new Set([pick(names.slice(0, k)), pick(names.slice(0, k))])];
    const input =
      k < 3
        ? between(early, early + 10 * random.below(k + 1), pick(['both', 'both', 'both', 'rise', 'fall', 'none']))
        : gate(pick(['and', 'or', 'nand', 'nor', 'xor']), from, random.between(5, 90), random.between(5, 90));
    return { name, track: 20 * k, toUm: 40, driver: driver(random.between(500, 2000), 40), input };
  });
  const victim = pick(names);
  const others = names.filter((name) => name !== victim);
  const aggressors = Array.from({ length: 4 }, () => others.splice(random.below(others.length), 1)[0]);
  const circuit = compileDrawing(drawn({ name: '', title: '', description: '', wires }).saved.scenario.circuit);
  const net = names.indexOf(victim);
  const sizes = aggressors.map(() => random.between(0.3, 1.5));
  const nets = circuit.nets.map((each, index) => {
    const couplings = aggressors.flatMap((name, k) => {
      const other = names.indexOf(name);
      const farNet = index === net ? other : net;
      return index === net || index === other ? [{ node: 1, farNet, farNode: 1, capacitance: sizes[k] }] : [];
    });
    return { ...each, wire: { ...each.wire, couplings } };
  });
  const exclusive = seed % 3 === 0 ? [aggressors.slice(0, 2).map((name) => names.indexOf(name))] : [];
  return setUp({ ...circuit, nets }, net, { exclusive });
}

/** Every pair of vectors, with each input switching at each step of its window. */
function stimuli({ cone, launch }) {
  return cone.leaves.reduce(
    (sofar, net) => {
      const options = [false, true].flatMap((before) => {
        const window = launch(net)[before ? 'fall' : 'rise'];
        const [first, last] = [window.early, window.late].map((time) => Math.round(time / STEP));
        const times = Array.from({ length: happens(window) ? last - first + 1 : 0 }, (_, k) => [STEP * (first + k)]);
        return [[], ...times].map((each) => ({ net, before, times: each }));
      });
      return sofar.flatMap((inputs) => options.map((option) => [...inputs, option]));
    },
    [[]],
  );
}

const breaksRule = (exclusive, switches) => exclusive.some((group) => group.filter(switches).length > 1);

function zeroDelayNoise({ exclusive, cone, members: [victim, ...aggressors] }, { edge, pulses }, inputs) {
  const [before, after] = [-Infinity, Infinity].map((time) =>
    simulate(cone, (net) =>
      levelAt(
        inputs.find((input) => input.net === net),
        time,
      ),
    ),
  );
  const level = edge === 'fall';
  if (before.get(victim) !== level || after.get(victim) !== level) return 0;
  if (breaksRule(exclusive, (net) => before.get(net) !== after.get(net))) return 0;
  const made = (net) => (before.get(net) === after.get(net) ? null : after.get(net) ? 'rise' : 'fall');
  const harm = (net, k) => pushesOf(pulses[k], edge).find((push) => push.edge === made(net))?.peak ?? 0;
  return aggressors.reduce((total, net, k) => total + harm(net, k), 0);
}

function timedNoise(
  { circuit, exclusive, cone, launch, members: [victim, ...aggressors] },
  { edge, pulses, rest },
  inputs,
  moments,
) {
  const waves = simulateEvents(circuit, cone, inputs, STEP);
  if (breaksRule(exclusive, (net) => waves[net].times.length > 0)) return 0;
  const level = edge === 'fall';
  const noiseAt = (moment) => {
    const [from, to] = [moment - rest, moment].map((time) => STEP * Math.round(time / STEP));
    if (levelAt(waves[victim], from) !== level || waves[victim].times.some((time) => time > from && time <= to))
      return 0;
    return aggressors.reduce((total, net, k) => {
      const harms = pushesOf(pulses[k], edge).flatMap((push) => {
        const { early, late } = launch(net)[push.edge];
        const age = (time) => moment - Math.min(late, Math.max(early, time));
        return waves[net].times
          .filter((time) => levelAt(waves[net], time) === (push.edge === 'rise'))
          .map((time) => pulses[k].highest(push.sign, age(time + STEP / 2), age(time - STEP / 2)));
      });
      return total + Math.max(0, ...harms);
    }, 0);
  };
  return Math.max(...moments.map(noiseAt));
}

function expectExhaustive(setup) {
  const { bounds } = setup;
  const all = stimuli(setup);
  for (const edge of EDGES) {
    const glitch = bounds.glitch(0, edge);
    const zero = bounds.bound('zero-delay', glitch);
    expect(zero.limit).toBeNull();
    expect(zero.value).toBeCloseTo(Math.max(...all.map((inputs) => zeroDelayNoise(setup, glitch, inputs))), 8);
    if (zero.witness) expect(zeroDelayNoise(setup, glitch, zero.witness.inputs)).toBeCloseTo(zero.value, 8);

    const timed = bounds.bound('timed', glitch);
    const moments = bounds.moments(glitch);
    const most = Math.max(...all.map((inputs) => timedNoise(setup, glitch, inputs, moments)));
    expect(timed.limit).toBeNull();
    expect(timed.value).toBeCloseTo(Math.min(most, glitch.envelope.value), 7);
    expect(timed.value).toBeLessThanOrEqual(glitch.aligned + 1e-9);
    if (!timed.witness) continue;
    const { inputs, moment, noise, aggressors } = timed.witness;
    expect(noise).toBeCloseTo(timed.value, 4);
    expect(timedNoise(setup, glitch, inputs, [moment])).toBeCloseTo(noise, 8);
    const waves = simulateEvents(setup.circuit, setup.cone, inputs, STEP);
    for (const { net, times } of aggressors) expect(times).toEqual(waves[net].times);
  }
}

test('both logic bounds equal exhaustive simulation on random circuits, and their witnesses replay', () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => expectExhaustive(randomCircuit(seed))),
    { numRuns: 25, endOnFailure: true },
  );
});

test('a cut cone or no time gives a safe bound, and says so', () => {
  for (let seed = 0; seed < 20; seed++) {
    const { circuit, members, bounds } = randomCircuit(seed);
    const cut = setUp(circuit, members[0], { maxGates: 1 }).bounds;
    const glitch = bounds.glitch(0, 'rise');
    for (const model of ['zero-delay', 'timed']) {
      const hurried = bounds.bound(model, glitch, 0);
      const { value } = bounds.bound(model, glitch);
      expect(hurried.limit).toBe('time');
      expect(hurried.value).toBeGreaterThanOrEqual(value - 1e-9);
      expect(cut.bound(model, glitch).limit).toBe('cone');
      expect(cut.bound(model, glitch).value).toBeGreaterThanOrEqual(value - 1e-9);
    }
  }
});

describe.skipIf(!hasShared)('c17', () => {
  test('every net equals exhaustive simulation', () => {
    const { circuit } = benchmarkCircuit(
      { name: 'c17.v', text: readFileSync(sharedPath('designs/iscas/c17.v'), 'utf8') },
      1,
    );
    for (const net of circuit.nets.keys()) expectExhaustive(setUp(circuit, net));
  });
});

const ask = ({ saved }, model) => trueNoise(saved.scenario, saved.view, 'rise', model);

test('logic removes most of the noise in false-noise', () => {
  const [zero, timed] = [ask(falseNoise, 'zero-delay'), ask(falseNoise, 'timed')];
  expect(timed.timingOnly).toBeLessThan(0.8 * timed.aligned);
  expect(zero.value).toBeLessThan(0.75 * timed.timingOnly);
  expect(timed.value).toBeLessThan(0.4 * timed.timingOnly);
  expect(Math.max(...timed.noise.map(([, noise]) => noise))).toBeCloseTo(timed.value, 3);
});

test('a clock leaves the bound as it is, unless a pulse of the next cycle comes close', () => {
  const circuit = compileDrawing(falseNoise.saved.scenario.circuit);
  const victim = circuit.nets.findIndex(({ name }) => name === 'victim');
  const [once, slow, fast] = [null, 5000, 670].map((period) => {
    const { bounds } = setUp({ ...circuit, timebases: [{ name: 'clock', period }] }, victim);
    return bounds.bound('timed', bounds.glitch(0, 'rise')).value;
  });
  expect(slow).toBeCloseTo(once, 4);
  expect(fast).toBeGreaterThan(1.7 * once);
});

test('zero delay misses half of the noise in logic-glitch', () => {
  expect(ask(logicGlitch, 'zero-delay').value / ask(logicGlitch, 'timed').value).toBeCloseTo(0.5, 1);
});

test.each(EDGES)('a witness keeps the victim still where it can, for a glitch that %ss', (edge) => {
  for (const { saved } of [falseNoise, logicGlitch]) {
    for (const model of ['timed', 'zero-delay']) {
      const { witness } = trueNoise(saved.scenario, saved.view, edge, model);
      const level = Number(edge === 'fall');
      expect(witness.victim).toMatchObject({ before: level, after: level, timesPs: [] });
      expect(victimAside(witness)).toBeNull();
    }
  }
});

test('a victim that must switch is said to do so after the glitch', () => {
  const { scenario, view } = drawn({
    name: '',
    title: '',
    description: '',
    wires: [
      { name: 'victim', track: 0, input: gate('buffer', ['a'], 900) },
      { name: 'a', track: 1, input: between(0, 10) },
    ],
  }).saved;
  expect(victimAside(trueNoise(scenario, view, 'rise', 'timed').witness)).toBe(
    'victim is low at the glitch, and switches only after it.',
  );
});
