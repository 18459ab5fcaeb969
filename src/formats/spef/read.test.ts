import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { listed } from '../../testing/listed';
import { hasShared, sharedPath } from '../../testing/shared';
import PAIR from '../fixtures/pair.spef?raw';
import { decodeFile } from '../text/decode';
import { readSpef } from './read';

function read(text) {
  const parasitics = readSpef({ name: 'p.spef', text });
  return { ...parasitics, nets: parasitics.nets.map(listed) };
}
const edit = (from, to) => {
  expect(PAIR).toContain(from);
  return PAIR.replaceAll(from, () => to);
};
const messages = ({ notices }) => notices.map(({ message }) => message).join('\n');
/** Without line numbers or the last bits of a unit conversion. */
const content = ({ nets }) =>
  JSON.stringify(nets, (key, value) =>
    key === 'line' ? 0 : typeof value === 'number' ? +value.toPrecision(9) : value,
  );

test('reads wires, pins and names, with the driver at node 0', () => {
  const { nets, notices } = read(PAIR);
  expect(notices).toEqual([]);
  expect(nets[0]).toEqual({
    name: 'bus[0]',
    line: 19,
    driver: { name: 'u0:Y', isPort: false, node: 0, load: 0, cell: 'BUF' },
    sinks: [{ name: 'top/u$1:A', isPort: false, node: 1, load: 0.5, cell: 'INV' }],
    otherDrivers: [],
    wire: {
      groundCaps: [2, 0, 3],
      resistors: [
        { from: 0, to: 2, resistance: 0.1 },
        { from: 2, to: 1, resistance: 0.2 },
      ],
      couplings: [{ node: 2, farNet: 1, farNode: 1, capacitance: 10 }],
    },
  });
  expect(nets[1].driver).toMatchObject({ name: 'in', isPort: true });
  expect(nets[1].wire.couplings).toEqual([{ node: 1, farNet: 0, farNode: 2, capacitance: 10 }]);
});

test.each([
  ['triplets', edit(' 10\n', ' 8:10:12\n')],
  ['comments', edit('*CAP\n', '*CAP// caps\n/* two\nlines */ ')],
  ['farads', edit('1 FF', '1e-15 F')],
  ['no multiplier', edit('1 FF', 'FF').replace('1 PS', 'S')],
  ['a touching delimiter', edit('*DELIMITER :', '*DELIMITER:')],
  ['another delimiter', edit(':', '|')],
  ['lower-case keywords', PAIR.replace(/\*[A-Z_]+| [IO]\b| FF| OHM/g, (word) => word.toLowerCase())],
  ['no line ends', edit('\n', ' ')],
  ['a port with no direction', edit('*P in I', '*P in')],
  ['pins with no direction', edit('u3:A I', 'u3:A')],
  ['an unescaped $', edit('\\$', '$')],
  ['Verilog escapes', edit('bus\\[0\\]', '\\bus[0] ').replaceAll('*2:A', () => '\\top/u$1 :A')],
  ['mapped and spelt-out names mixed', edit('2 *1:1 *2:A', '2 bus\\[0\\]:1 *2:A')],
  ['the far node first', edit('3 *1:1 u3:A', '3 u3:A *1:1')],
  ['a capacitor under one net only', edit('3 *1:1 u3:A 10\n', '')],
  ['parallel capacitors', edit('3 *1:1 u3:A 10', '3 *1:1 u3:A 5\n4 u3:A *1:1 5')],
  ['a zero capacitor', edit('1 u3:A 4', '1 u3:A 4\n3 in u0:Y 0')],
  ['a self-looping resistor', edit('1 in u3:A 50', '1 in u3:A 50\n2 in in 7')],
  ['coordinates and slews', edit('*I u3:A I', '*I u3:A I *C 1.5 -2 *S 1 2\n*N in:1 *C 0 0')],
  ['sensitivities', edit('1 u3:A 4', '1 u3:A 4 *SC 1:0.1 2:0.2')],
])('reads the same circuit with %s', (_, text) => expect(content(read(text))).toBe(content(read(PAIR))));

test('lists a capacitor within one net from both ends', () => {
  expect(read(edit('2 u3:A *1:1 10', '2 u3:A in 3')).nets[1].wire.couplings.slice(1).reverse()).toEqual([
    { node: 0, farNet: 1, farNode: 1, capacitance: 3 },
    { node: 1, farNet: 1, farNode: 0, capacitance: 3 },
  ]);
});

test('keeps zero, parallel and looping resistors', () => {
  const { resistors } = read(edit('2 *1:1 *2:A 200', '2 *1:1 *2:A 200\n3 *1:1 *2:A 0\n4 *2:A u0:Y 1000')).nets[0].wire;
  expect(resistors.map(({ resistance }) => resistance)).toEqual([0.1, 0.2, 0, 1]);
});

const SHORT = { from: 0, to: 1, resistance: 0 };

test.each([
  ['no resistors', edit('*RES\n1 in u3:A 50\n', ''), { wire: { resistors: [SHORT] } }],
  ['floating nodes', edit('1 u3:A 4', '1 in:9 4'), { wire: { resistors: [{ to: 1 }, { ...SHORT, to: 2 }] } }],
  ['inductors', edit('*RES\n1 in u3:A 50', '*INDUC\n1 in u3:A 1e-9'), { wire: { resistors: [SHORT] } }],
  ['no driver', edit('*P in I', '*P in O'), { driver: null, sinks: [{ node: 0 }, { node: 1 }] }],
  ['several drivers', edit('u3:A I', 'u3:A O'), { driver: { name: 'in' }, otherDrivers: [{ name: 'u3:A' }] }],
  ['no sink', edit('*I u3:A I\n', ''), { sinks: [{ name: 'in', node: 1 }] }],
  ['nets that the file lacks', edit('2 u3:A *1:1', '2 gone:4 u3:A'), { wire: { groundCaps: [0, 14] } }],
])('repairs and names a net with %s', (kind, text, net) => {
  const parasitics = read(text);
  expect(parasitics.nets[1]).toMatchObject(net);
  expect(messages(parasitics)).toMatch(new RegExp(`${kind}.* \\(1\\): in\\.`));
});

test('reads a reduced net as its pi model', () => {
  const parasitics = read(`${PAIR}*R_NET r 5\n*DRIVER u5:Y\n*CELL BUF\n*C2_R1_C1 2 500 3\n*LOADS\n*RC u6:A 1.5\n*END`);
  expect(parasitics.nets[2]).toMatchObject({
    sinks: [{ name: 'u6:A', node: 1 }],
    wire: {
      groundCaps: [2, 0, 3],
      resistors: [
        { from: 0, to: 2, resistance: 0.5 },
        { from: 2, to: 1, resistance: 0 },
      ],
    },
  });
  expect(messages(parasitics)).toContain('Reduced nets');
});

test('gives one notice for a thousand nets of a kind, and says when nothing is coupled', () => {
  const nets = Array.from({ length: 1000 }, (_, net) => `*D_NET n${net} 0 *CONN *I u${net}:A I *END`);
  const { notices } = read(`*SPEF "" *C_UNIT 1 FF *R_UNIT 1 OHM ${nets.join('\n')}`);
  expect(notices.map(({ message }) => message)).toEqual([
    expect.stringContaining('no coupling capacitors'),
    expect.stringContaining('(1,000): n0, n1, n2, n3, n4 and 995 more.'),
  ]);
});

test.each([
  [edit(' 200', ' -200'), 'p.spef:29: Net bus[0] has a negative resistance: -200'],
  [edit('*1:1 3', '*1:1 3,5'), 'p.spef:25: Expected a capacitance of net bus[0], but found "3,5"'],
  [edit('1 FF', '1 OHM'), 'p.spef:8: *C_UNIT'],
  [edit('*R_UNIT 1 OHM', ''), 'no *R_UNIT'],
  [edit('*I *2:A', '*I *7:A'), 'p.spef:21: *7 is not in the *NAME_MAP'],
  [edit('*D_NET in', '*D_NET *1'), 'p.spef:32: Net bus[0] is already defined, on line 19'],
  [PAIR.replace('*END', ''), 'p.spef:32: Expected the *END of net bus[0]'],
  ['module top;', 'p.spef:1: This is not a SPEF'],
])('locates fault %#', (text, message) => expect(() => read(text)).toThrow(message));

test('says that a file is cut off, wherever in a net it ends', () => {
  for (let end = PAIR.indexOf('*D_NET in') + 1; end < PAIR.trimEnd().length; end++) {
    expect(() => read(PAIR.slice(0, end))).toThrow(/^p\.spef:\d+: The file is cut off/);
  }
});

describe.skipIf(!hasShared)('real files', () => {
  test.each([
    ['gcd/gcd.spef', 288, 1000],
    ['dinogame/dinogame.spef.gz', 3128, 1000],
    ['spi_peri/spi_peri.spef.gz', 1368, 1000],
    ['caravel_clocking/caravel_clocking.spef', 339, 1000],
    ['spef-dialects/coordinates.spef.gz', 316, 1000],
    ['spef-dialects/no-name-map.spef.gz', 1512, 1],
    ['spef-dialects/no-coupling.spef', 11, 1],
    ['spef-dialects/pin-loads.dspef', 10, 1000],
  ])("every net of %s adds up to the extractor's own total", (name, count, femtofarads) => {
    const file = decodeFile({ name, bytes: readFileSync(sharedPath(`designs/${name}`)) });
    const lines = file.text.split('\n');
    const { nets } = readSpef(file);
    expect(nets).toHaveLength(count);
    for (const { line, wire } of nets) {
      const stated = Number(lines[line - 1].split(' ')[2]) * femtofarads;
      const sum = [...wire.groundCaps, ...wire.couplings.map(({ capacitance }) => capacitance)].reduce((a, b) => a + b);
      // Some files round every value to four decimals.
      expect(Math.abs(sum - stated)).toBeLessThanOrEqual(1e-3 + 1e-5 * stated);
    }
  });
});
