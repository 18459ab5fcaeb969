import { expect, it } from 'vitest';
import { ranked } from './rank';

const ITEMS = [
  { label: 'Clocking', hint: 'Does each latch meet its clock?' },
  { label: 'A gap in a window' },
  { label: 'Window model: 2π' },
  { label: 'window' },
  { label: 'Lavagno and Sangiovanni-Vincentelli', words: 'Müller' },
  { label: 'flip-flop' },
];
const labels = (typed) => ranked(typed, ITEMS).map(({ label }) => label);

it('puts the exact name first, then names that start so, then names that hold the word', () => {
  expect(labels(' WINDOW ')).toEqual(['window', 'Window model: 2π', 'A gap in a window']);
});

it.each([
  ['window gap', 'A gap in a window'],
  ['latches', 'Clocking'],
  ['muller vincent', 'Lavagno and Sangiovanni-Vincentelli'],
  ['flipflop', 'flip-flop'],
  ['flip flops', 'flip-flop'],
])('finds by “%s”', (typed, label) => expect(labels(typed)).toEqual([label]));

it.each(['window latch', '.*', 'dow gap'])('finds nothing by “%s”', (typed) => expect(labels(typed)).toEqual([]));
