import { describe, expect, it } from 'vitest';
import { compileDrawing } from '../../engine/circuit/drawing/compile';
import { TECHNOLOGIES } from '../../engine/circuit/drawing/technology';
import { currentTables } from '../../engine/circuit/sized-gates/currents';
import { gateOf, receiverOf } from '../../engine/circuit/sized-gates/match';
import { gateTiming, timingOf } from '../../engine/circuit/sized-gates/timing';
import { EDGES } from '../../engine/circuit/windows';
import { crossingTimes } from '../../engine/gates/simulator/trial';
import { runNgspice } from '../../testing/ngspice';
import { inverterDeck, inverterOutput } from './inverter';
import { sinkNodeName, writeNetlist } from './netlist';
import { traceOf, transistorDeck } from './transistors';

/** A victim with 15 fF to ground and 15 fF to its aggressor, unless told otherwise. */
function pair(technology, victim = {}, couplingFf = 15) {
  const input = { kind: 'window', earlyPs: 0, latePs: 0, edges: 'both' };
  const wire = (name, track, size) => ({
    ...{ name, track, colour: 0, fromUm: 0, toUm: 100, input, branches: [], loadFf: 3, groundFf: 12 },
    driver: { resistanceOhm: 1000, rampPs: 50, size },
  });
  const wires = [{ ...wire('v', 0, 1), ...victim }, wire('a', 1, 4)];
  const couplingOverrides = [{ wires: ['v', 'a'], capacitanceFf: couplingFf }];
  return compileDrawing({ kind: 'drawing', technology, wires, couplingOverrides });
}

async function withTransistors(circuit, moves, options) {
  const trial = { circuit, actors: moves.map((move, net) => ({ net, move })), sink: 0 };
  return traceOf(await runNgspice(transistorDeck(trial, options)), trial, options);
}

/** The same moves with the linear drivers, also in ngspice. */
async function withResistors(circuit, moves) {
  const start = 500;
  const stimuli = moves.map((move, net) => {
    const { driver } = circuit.nets[net];
    if (typeof move === 'number') return { net, source: move, resistance: driver[EDGES[1 - move]].holdingResistance };
    const { resistance, fastRamp: ramp } = driver[move.edge];
    return { net, resistance, source: { edge: move.edge, time: move.time + start, ramp } };
  });
  const node = sinkNodeName(circuit, 0, 0);
  const directives = [`.save v(${node})`];
  const run = await runNgspice(writeNetlist(circuit, { title: '', stimuli, step: 2, stop: 2000, directives }));
  return { times: run.times.map((time) => time - start), sink: run.voltages.get(node) };
}

const arrival = ({ times, sink }) => crossingTimes(times, sink).at(-1);
const error = (ours, theirs) => Math.abs(ours / theirs - 1);

/** One inverter on a capacitor from the current tables alone, in small explicit steps. Returns its 50% time. */
function integrate({ technology, size, load }, edge, ramp) {
  const { first, step, count, current, outputCharge } = currentTables(technology);
  const read = (table, input, output) => {
    const [x, y] = [(input - first) / step, (output - first) / step];
    const row = (i) =>
      table[i * count + Math.floor(y)] * (1 - (y % 1)) + table[i * count + Math.floor(y) + 1] * (y % 1);
    return size * (row(Math.floor(x)) * (1 - (x % 1)) + row(Math.floor(x) + 1) * (x % 1));
  };
  const inputAt = (time) => Math.abs((edge === 'rise' ? 1 : 0) - Math.min(1, time / ramp));
  const charge = (time, output) => load * output + read(outputCharge, inputAt(time), output);
  let [time, output] = [0, edge === 'rise' ? 0 : 1];
  for (const dt = 0.01; output < 0.5 === (edge === 'rise'); time += dt) {
    const gained = dt * read(current, inputAt(time), output) - charge(time + dt, output) + charge(time, output);
    output += (gained * 1e-4) / (charge(time, output + 1e-4) - charge(time, output));
  }
  return time - ramp / 2;
}

describe.each(TECHNOLOGIES.map(({ id }) => id))('%s', { timeout: 60_000 }, (technology) => {
  it.each([
    ['rise', 1, 30, 11],
    ['fall', 3, 110, 70],
    ['fall', 0.5, 25, 3],
  ])('has tables that match a fresh %s of size %d', async (edge, size, ramp, load) => {
    const input = { times: [-ramp / 2, ramp / 2], values: edge === 'rise' ? [1, 0] : [0, 1] };
    const trial = { technology, size, load, input, end: 300, step: 0.5 };
    const { times, values } = inverterOutput(await runNgspice(inverterDeck(trial)), trial);
    const [low, middle, high] = [0.2, 0.5, 0.8].map((level) => crossingTimes(times, values, level)[0]);
    const { delay, slew } = gateTiming(trial, edge, ramp, load);
    expect(error(delay, middle)).toBeLessThan(0.03);
    expect(error(slew, Math.abs(high - low))).toBeLessThan(0.03);
    expect(error(integrate(trial, edge, ramp), middle)).toBeLessThan(0.01);
  });

  it.each([
    ['a sized gate', {}],
    ['a large gate on a resistive wire', { driver: { resistanceOhm: 1, rampPs: 80, size: 4 }, resistanceOhm: 1500 }],
    ['the gate that matches a resistor', { driver: { resistanceOhm: 2000, rampPs: 100 } }],
  ])('gives %s the quiet delay of its linear model', async (_, victim) => {
    const circuit = pair(technology, victim);
    for (const edge of EDGES) {
      const moves = [{ edge, time: -40 }];
      const fromInput = (trace) => arrival(trace) + 40 + gateOf(circuit, 0, edge).lead[edge];
      const [real, linear] = [await withTransistors(circuit, moves), await withResistors(circuit, moves)];
      expect(error(fromInput(linear), fromInput(real))).toBeLessThan(0.05);
      expect(real.receiver.at(-1)).toBeCloseTo(edge === 'rise' ? 0 : 1, 1);
    }
  });

  async function staticGlitches() {
    const circuit = pair(technology, {}, 6);
    const peaks = [];
    for (const level of [0, 1]) {
      const moves = [level, { edge: EDGES[level], time: 0 }];
      const peak = ({ sink }) => Math.max(...sink.map((value) => Math.abs(value - level)));
      peaks.push({
        real: peak(await withTransistors(circuit, moves)),
        linear: peak(await withResistors(circuit, moves)),
      });
    }
    return peaks;
  }

  it('predicts a moderate static glitch within 1.5% of the supply', async () => {
    for (const { real, linear } of await staticGlitches()) expect(Math.abs(linear - real)).toBeLessThan(0.015);
  });

  // The manual states the limit: the gate's own capacitance is not on the wire, which makes sky130's 15.4% high.
  it('predicts it within 15% of its height, and 15.4% high at worst for sky130', async () => {
    const errors = (await staticGlitches()).map(({ real, linear }) => linear / real - 1);
    expect(Math.min(...errors)).toBeGreaterThan(-0.15);
    if (technology === 'sky130') expect(Math.max(...errors)).toBeCloseTo(0.154, 3);
    else expect(Math.max(...errors)).toBeLessThan(0.15);
  });

  it('takes steps short enough for a noisy crossing', async () => {
    const moves = [
      { edge: 'rise', time: 0 },
      { edge: 'fall', time: 30 },
    ];
    const [usual, fine] = [
      await withTransistors(pair(technology), moves),
      await withTransistors(pair(technology), moves, { step: 0.25 }),
    ];
    expect(Math.abs(arrival(usual) - arrival(fine))).toBeLessThan(0.2);
  });
});

it.each([
  ['ptm130', 51],
  ['sky130', 76],
])('slows a falling 1× gate against a 4× in %s by about %d ps', { timeout: 60_000 }, async (technology, known) => {
  const delayWith = async (move) => arrival(await withTransistors(pair(technology), [{ edge: 'fall', time: 0 }, move]));
  const quiet = await delayWith(0);
  const noisy = await Promise.all(
    [0.2, 0.4, 0.6, 0.8, 1, 1.2].map((share) => delayWith({ edge: 'rise', time: share * quiet })),
  );
  expect(error(Math.max(...noisy) - quiet, known)).toBeLessThan(0.1);
});

it('shares a sink’s load between its receiver and a capacitor', () => {
  const { inputCapacitance } = timingOf('sky130');
  for (const victim of [{}, { loadFf: 1 }, { receiver: { size: 4, loadFf: 5 } }]) {
    const circuit = pair('sky130', victim);
    const { size, remainingLoad, matched } = receiverOf(circuit, 0, 0);
    expect(size * inputCapacitance + remainingLoad).toBeCloseTo(circuit.nets[0].sinks[0].load, 9);
    expect(matched).toBe(!victim.receiver);
  }
});

it('gives the same answer from the trimmed sky130 card as from the whole', { timeout: 60_000 }, async () => {
  const trial = { technology: 'sky130', size: 2, load: 9, input: { times: [0, 40], values: [1, 0] }, end: 200 };
  const deck = inverterDeck(trial);
  const delayOf = async (text) => {
    const { times, values } = inverterOutput(await runNgspice(text), trial);
    return crossingTimes(times, values)[0];
  };
  expect(await delayOf(deck)).toBeCloseTo(await delayOf(deck.replace('.include', '.INCLUDE')), 6);
});

it('reports ngspice’s own cause, and runs the next deck in the queue', { timeout: 60_000 }, async () => {
  const deck = (line) => `*\nV1 a 0 1\n${line}\n.tran 1p 5p\n.end\n`;
  const [unknown, loop, good] = await Promise.allSettled(
    ['M1 a a 0 0 nope', 'V2 a 0 2', 'R1 a 0 1k'].map(deck).map(runNgspice),
  );
  expect(unknown.reason.message).toMatch(/could not find a valid modelname/);
  expect(loop.reason.message).toMatch(/timestep too small/i);
  expect(good.value.voltages.get('a').at(-1)).toBe(1);
});
