/** Timing before crosstalk. Each wire is one resistor and one capacitor behind a step, so its delay is 0.69 RC. */
import type { DrawnWire } from '../../engine/circuit/drawing/drawing';
import { between, drawn, driver, gate, stored, type Example } from '../build';

/** Wires stand in columns and never side by side, so that none couple. */
const [LENGTH_UM, PITCH_UM] = [60, 110];

function stage(
  name: string,
  [column, track]: readonly [number, number],
  ohm: number,
  loadFf: number,
  input: DrawnWire['input'],
): Partial<DrawnWire> & Pick<DrawnWire, 'name'> {
  const place = { track, fromUm: column * PITCH_UM, toUm: column * PITCH_UM + LENGTH_UM };
  return { name, ...place, driver: driver(ohm, 1), loadFf, input, resistanceOhm: 0, groundFf: 0 };
}

const gateChain = drawn({
  name: 'gate-chain',
  title: 'Arrivals along a chain',
  description: 'An edge crosses one wire, a gate and another wire. Its arrival is its start plus the three delays.',
  wires: [stage('a', [0, 1], 2000, 50, between(100, 100)), stage('b', [1, 1], 3000, 20, gate('buffer', ['a'], 30))],
  analysis: { model: 'none' },
});

const twoPaths = drawn({
  name: 'two-paths',
  title: 'Two paths make a window',
  description: 'A quick wire and a slow one feed one gate. Either may switch it, so its arrival is a range.',
  wires: [
    stage('a', [0.6, 1], 1000, 29, between(0, 0)),
    stage('b', [0, 2], 3000, 48, between(0, 0)),
    stage('out', [1.6, 3], 1000, 58, gate('and', ['a', 'b'], 30)),
  ],
  analysis: { model: 'none' },
  view: { victim: 'out' },
});

const setupAndHold = drawn({
  name: 'setup-and-hold',
  title: 'Setup and hold',
  description:
    'Two flip-flops send data to a third. The slow path must arrive before the next clock edge, and the quick one must not arrive too soon after this one.',
  clock: { periodPs: 600, phases: [{ name: 'clk', opensPs: 0, closesPs: 200 }] },
  wires: [
    stage('quick', [0.6, 1], 1000, 29, stored('flip-flop', 'clk')),
    stage('slow', [0, 2], 6000, 77, stored('flip-flop', 'clk')),
    stage('data', [1.6, 3], 1000, 29, gate('and', ['quick', 'slow'], 30)),
    stage('out', [2.6, 3], 1000, 29, { ...stored('flip-flop', 'clk', 'data'), setupPs: 50, holdPs: 40 }),
  ],
  analysis: { model: 'none' },
  view: { victim: 'data', tabs: { windows: 'clocking' } },
});

export const STATIC_TIMING_EXAMPLES: readonly Example[] = [gateChain, twoPaths, setupAndHold];
