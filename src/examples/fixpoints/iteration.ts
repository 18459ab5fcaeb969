import { between, drawn, driver, gate } from '../build';

/** Viswanathan's example: 10 kΩ drivers, 1 fF loads and 10 fF between the wires. */
export const twoAnswers = drawn({
  name: 'two-answers',
  title: 'Two answers to one circuit',
  description:
    'Assume that a and b do not overlap: they arrive 10 ps apart, and indeed do not. Assume that they do: their windows widen, and indeed they overlap. Both answers are self-consistent.',
  wires: [
    { name: 'a', track: 1, input: between(0, 1) },
    { name: 'b', track: 2, input: between(10, 11) },
  ].map((wire) => ({ ...wire, toUm: 100, driver: driver(10_000, 1), loadFf: 1, resistanceOhm: 0, groundFf: 0 })),
  couplingOverrides: [{ wires: ['a', 'b'], capacitanceFf: 10 }],
  analysis: { model: 'switch-factor' },
});

export const realFeedback = drawn({
  name: 'real-feedback',
  title: 'A wire that delays itself',
  description:
    'A tap near the victim’s driver fires an inverter, whose wire holds back the victim’s slow far end. Noise at the tap makes that pulse later, and worse. Press Run it to see it happen.',
  wires: [
    {
      name: 'victim',
      track: 2,
      fromUm: 0,
      toUm: 400,
      driver: driver(800, 60),
      input: between(100, 100, 'rise'),
      loadFf: 20,
      resistanceOhm: 4000,
      branches: [{ atUm: 10, track: 4, toUm: 80, loadFf: 2 }],
    },
    {
      name: 'echo',
      track: 3,
      fromUm: 200,
      toUm: 400,
      driver: driver(500, 60),
      input: { ...gate('inverter', [], 60), from: [{ wire: 'victim', receiver: 1 }] },
    },
    { name: 'other', track: 1, fromUm: 0, toUm: 150, driver: driver(300, 40), input: between(80, 160, 'fall') },
  ],
});

export const severalPasses = drawn({
  name: 'several-passes',
  title: 'Windows that take several passes',
  description:
    'The victim drives its own aggressor, and each pass closes part of the gap. The windows even let echo hurry the victim, which an inverter cannot do. Press Run it to see that pessimism.',
  wires: [
    { name: 'victim', track: 1, fromUm: 0, toUm: 200, driver: driver(3000, 100), input: between(100, 130), loadFf: 12 },
    { name: 'echo', track: 2, fromUm: 180, toUm: 20, driver: driver(500, 60), input: gate('inverter', ['victim'], 8) },
  ],
});
