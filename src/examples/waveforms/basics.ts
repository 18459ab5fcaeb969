import { between, drawn, driver, gate } from '../build';

export const twoAggressors = drawn({
  name: 'two-aggressors',
  title: 'A victim between two aggressors',
  description:
    'When a1 and a2 switch against the victim, they pull it back and it arrives late. Drag a wire or a window and watch the plots follow.',
  wires: [
    { name: 'victim', track: 2, fromUm: 0, toUm: 200, driver: driver(2000, 80), input: between(100, 140), loadFf: 8 },
    { name: 'a1', track: 1, fromUm: 20, toUm: 140, driver: driver(1000, 50), input: between(40, 200) },
    { name: 'a2', track: 4, fromUm: 190, toUm: 50, driver: driver(800, 40), input: gate('inverter', ['in'], 30, 20) },
    { name: 'in', track: 6, fromUm: 110, toUm: 210, driver: driver(1500, 40), input: between(20, 110) },
  ],
});

export const eightAggressors = drawn({
  name: 'eight-aggressors',
  title: 'Eight aggressors',
  description: 'Eight short wires share one victim. Their windows differ, so they cannot all do their worst at once.',
  wires: [
    { name: 'victim', track: 2, fromUm: 0, toUm: 400, driver: driver(1200, 100), input: between(200, 240), loadFf: 30 },
    ...[20, 330, 180, 260, 250, 120, 520, 300].map((early, k) => ({
      name: `a${k + 1}`,
      track: k < 4 ? 1 : 3,
      fromUm: 25 + 100 * (k % 4),
      toUm: 85 + 100 * (k % 4),
      driver: driver(900 + 300 * (k % 3), 40 + 20 * (k % 2)),
      input: between(early, early + 60),
    })),
  ],
});

export const jumpingCurve = drawn({
  name: 'jumping-curve',
  title: 'A curve that jumps',
  description:
    'A late, sharp pulse can pull the victim back under 50% after it has crossed. A moment later it no longer can, and the delay drops at once. Drag the marker over the edge.',
  wires: [
    { name: 'victim', track: 1, driver: driver(3000, 100), input: between(100, 100), loadFf: 15 },
    { name: 'aggressor', track: 2, fromUm: 60, driver: driver(300, 20), input: between(0, 500) },
  ],
});

export const firstGlitch = drawn({
  name: 'first-glitch',
  title: 'A first glitch',
  description: 'The aggressor rises beside a victim that should stay low, and drags it up for a moment.',
  wires: [
    { name: 'victim', track: 1, driver: driver(3000, 80), input: between(100, 100), loadFf: 8 },
    { name: 'aggressor', track: 2, driver: driver(800, 40), input: between(100, 100) },
  ],
  view: { effect: 'glitch', edge: 'rise' },
});

export const opposingPair = drawn({
  name: 'opposing-pair',
  title: 'One aggressor, any alignment',
  description: 'The aggressor may switch before, with or after the victim. Slide it along the delay change curve.',
  wires: [
    { name: 'victim', track: 1, driver: driver(3000, 100), input: between(300, 300), loadFf: 15 },
    { name: 'aggressor', track: 2, driver: driver(2000, 100), input: between(100, 500), loadFf: 15 },
  ],
  view: { edge: 'rise' },
});

/** The second victim stands alone with what the factor 2 gives the first: 20 fF to ground and twice 20 fF of coupling. */
export const doubledCapacitor = drawn({
  name: 'doubled-capacitor',
  title: 'Twice the capacitor is no bound',
  description:
    'The wire “doubled” is the victim with its coupling capacitor grounded twice over. Change the aggressor, and compare when the two arrive.',
  wires: [
    { name: 'victim', track: 1, driver: driver(3000, 100), input: between(200, 200), groundFf: 20 },
    { name: 'aggressor', track: 2, driver: driver(3000, 100), input: between(200, 200), groundFf: 20 },
    {
      name: 'doubled',
      track: 3,
      fromUm: 260,
      toUm: 460,
      driver: driver(3000, 100),
      input: between(200, 200),
      groundFf: 60,
    },
  ],
  couplingOverrides: [{ wires: ['victim', 'aggressor'], capacitanceFf: 20 }],
  view: { edge: 'rise' },
});
