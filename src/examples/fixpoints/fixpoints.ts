import type { CouplingOverride, DrawnWire } from '../../engine/circuit/drawing/drawing';
import { between, drawn, driver, gate, type Example } from '../build';

/** A wire with no parasitics of its own, so that its delays can be worked out by hand. */
const IDEAL = { toUm: 100, resistanceOhm: 0, groundFf: 0 };

function bus(
  names: readonly string[],
  inputs: readonly DrawnWire['input'][],
  loadFf: number,
): (Partial<DrawnWire> & { name: string })[] {
  return names.map((name, k) => ({ ...IDEAL, name, track: k + 1, input: inputs[k], driver: driver(2000, 10), loadFf }));
}

function chained(names: readonly string[], capacitanceFf: number): CouplingOverride[] {
  return names.slice(1).map((name, k) => ({ wires: [names[k], name], capacitanceFf }));
}

const FIVE = ['a', 'b', 'c', 'd', 'e'];

/** An active coupling widens both windows by 10 ps each way. The quiet gaps are 15 ps, but 25 ps between b and c. */
const lattice = drawn({
  name: 'lattice',
  title: 'A lattice of thirteen answers',
  description:
    'Each pair of neighbours can keep itself going: assume that their windows overlap, and the noise widens them until they do. Only b–c also needs help from a–b or c–d. Click a fixpoint to see its windows, then drag an edge to see where the iteration lands.',
  wires: bus(
    FIVE,
    [20, 35, 70, 95, 130].map((ps) => between(ps, ps + 10)),
    5,
  ),
  couplingOverrides: chained(FIVE, 5),
  analysis: { model: 'switch-factor' },
  view: { tabs: { convergence: 'lattice' }, choices: { 'lattice.fixpoint': 7 } },
});

const hysteresis = drawn({
  name: 'hysteresis',
  title: 'Hysteresis',
  description:
    'Make b switch closer in time to a, and their coupling turns on when the quiet windows touch. Make it later again, and the coupling holds until the widened windows part. In between, the answer depends on the start.',
  wires: bus(['a', 'b'], [between(100, 120), between(145, 165)], 5),
  couplingOverrides: chained(['a', 'b'], 10),
  analysis: { model: 'switch-factor' },
  view: {
    tabs: { windows: 'sweep', convergence: 'cobweb' },
    choices: { 'sweep.parameter': 'arrival:b', 'sweep.net': 'a' },
  },
});

const twoWaveformAnswers = drawn({
  name: 'two-waveform-answers',
  title: 'Two answers from real waveforms',
  description:
    'If a is late, a2 hurries b. If b is early, b2 holds a back. The loop closes through two gates and amplifies, so an unstable fixpoint divides two stable ones. Drag the cobweb’s start across it.',
  wires: [
    { name: 'a', track: 1, driver: driver(1500, 420), loadFf: 14, input: between(100, 100) },
    { name: 'b2', track: 2, driver: driver(300, 180), loadFf: 2, input: gate('buffer', ['b'], 5) },
    { name: 'a2', track: 4, driver: driver(300, 40), loadFf: 2, input: gate('buffer', ['a'], 5) },
    { name: 'b', track: 5, driver: driver(1500, 100), loadFf: 15, input: between(204, 204) },
  ].map((wire) => ({ ...IDEAL, ...wire, ...(wire.input.kind === 'gate' && { fromUm: 100, toUm: 0 }) })),
  couplingOverrides: [...chained(['a', 'b2'], 14), ...chained(['a2', 'b'], 16), ...chained(['a2', 'b2'], 0)],
  view: { tabs: { convergence: 'cobweb' }, choices: { 'cobweb.start': 163 } },
});

const SIX = [...FIVE, 'f'];

const schedules = drawn({
  name: 'schedules',
  title: 'Five schedules, one answer',
  description:
    'Only e and f overlap at first. Each coupling that turns on widens a window into the next, like falling dominoes. Every schedule reaches the same windows, with very different amounts of work.',
  wires: bus(
    SIX,
    [20, 25, 40, 55, 70, 85].map((ps) => between(ps, ps + 10)),
    5,
  ),
  couplingOverrides: chained(SIX, 5),
  analysis: { model: 'switch-factor' },
  view: { tabs: { convergence: 'schedules' } },
});

export const FIXPOINT_EXAMPLES: readonly Example[] = [lattice, hysteresis, twoWaveformAnswers, schedules];
