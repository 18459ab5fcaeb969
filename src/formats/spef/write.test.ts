import { expect, it } from 'vitest';
import { readSpef } from './read';
import { writeSpef } from './write';

const pin = (name: string, node = 0, load = 0) => ({ name, isPort: !name.includes(':'), node, load });

const NETS = [
  {
    name: 'top/u$1.bus[3]',
    driver: pin('in[0]'),
    sinks: [pin('mem[2].u 1:A', 2, 1.5), pin('u2:B', 2, 0.5)],
    wire: {
      groundCaps: [1, 2, 3],
      resistors: [
        { from: 0, to: 1, resistance: 0.1 },
        { from: 1, to: 2, resistance: 0.25 },
      ],
      couplings: [{ node: 1, farNet: 1, farNode: 0, capacitance: 4 }],
    },
  },
  {
    name: '*7 // b',
    driver: pin('u3:Y'),
    sinks: [pin('out', 0, 2)],
    wire: { groundCaps: [5], resistors: [], couplings: [{ node: 0, farNet: 0, farNode: 1, capacitance: 4 }] },
  },
];

it('writes awkward names and shared nodes so that they read back', () => {
  const { nets, notices } = readSpef({ name: 'a.spef', text: writeSpef('a', NETS) });
  const sum = (values: readonly number[]) => values.reduce((a, b) => a + b, 0);
  const digest = ({ name, driver, sinks, wire }) => ({
    name,
    driver: driver.name,
    sinks: sinks.map((sink) => [sink.name, sink.isPort, sink.load]),
    ground: sum(wire.groundCaps),
    resistance: sum(wire.resistors.map((each) => each.resistance)).toFixed(9),
    couplings: wire.couplings.map((each) => [each.farNet, each.capacitance, wire.groundCaps[each.node]]),
  });
  expect(nets.map(digest)).toEqual(NETS.map(digest));
  expect(notices).toEqual([]);
});
