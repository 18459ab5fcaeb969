import { describe, expect, it } from 'vitest';
import { fuzz } from '../../testing/mutate';
import { benchmarkCircuit } from '../benchmark/circuit';
import { isBench, readBench } from './read';

const TEXT = `# a toggle
INPUT(1)
INPUT(en)
OUTPUT(y)

q = DFF(d)
d = XOR(q, go)
go = NAND(1, en)
y = BUFF(q)
`;
const file = (text: string) => ({ name: 't.bench', text });
const gates = (text: string) =>
  readBench(file(text)).instances.map(({ name, cell, pins }) => [name, cell, pins.length]);

describe('.bench', () => {
  it('reads gates in any letter case and spacing', () => {
    expect(gates(TEXT)).toEqual([
      ['q', 'dff', 2],
      ['d', 'xor', 3],
      ['go', 'nand', 3],
      ['y', 'buf', 2],
    ]);
    for (const text of [
      TEXT.toLowerCase(),
      TEXT.replace(/ /g, ''),
      TEXT.replace(/[(),=]/g, ' \t$& '),
      TEXT.replace(/,/g, ', # more\n'),
    ]) {
      expect(isBench(text)).toBe(true);
      expect(gates(text)).toEqual(gates(TEXT));
    }
  });

  it.each([
    ['NAND', 'MUX', 't.bench:8: MUX is not one of'],
    ['(1, en)', '(1, en', 't.bench:8: Expected INPUT(a)'],
    ['(1, en)', '(1,, en)', 't.bench:8: Expected INPUT(a)'],
    ['BUFF(q)', 'BUFF(q, d)', 't.bench:9: BUFF takes one input'],
    ['(1, en)', '(1, ne)', 't.bench:8: Nothing drives net ne'],
    ['OUTPUT(y)', 'OUTPUT(z)', 't.bench:4: Nothing drives the output z'],
    ['go =', 'd =', 't.bench:8: Net d has two drivers'],
    ['(1, en)', '(1, d)', 't.bench:7: The gates form a combinational loop'],
  ])('locates the fault of %s written as %s', (good, bad, message) => {
    expect(() => benchmarkCircuit(file(TEXT.replace(good, bad)), 1)).toThrow(message);
  });

  it('opens or locates a fault in every mutation', () =>
    fuzz([TEXT], 500, /^t\.bench:\d+: /, (text) =>
      expect(benchmarkCircuit(file(text), 1).circuit.nets).not.toEqual([]),
    ));
});
