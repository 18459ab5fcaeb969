import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { TINY } from '../../fixtures/tiny';
import CELLS from '../../fixtures/tiny.spice?raw';
import { openFiles } from '../../opening/open';
import { readScenario, writeScenario } from '../../scenario/file';
import { evaluate } from './expression';
import { flattenCell } from './flatten';
import { isSpice } from './is-spice';
import { readSpice } from './read';
import { cellLines } from './write';

const read = (text: string) => readSpice([{ name: 'c.sp', text }]);
const linesOf = (text: string, cell = 'INV') => cellLines([flattenCell(read(text), cell)]).join('\n');
const raw = (files: Record<string, string>) =>
  Object.entries(files).map(([name, text]) => ({ name, bytes: new TextEncoder().encode(text) }));
const valueOf = (text: string) => evaluate(text, (name) => (name === 'x' ? 3 : undefined), { file: 'c.sp', line: 1 });

describe('values', () => {
  it.each([
    ['1meg', 1e6],
    ['2m', 2e-3],
    ['0.3ff', 0.3e-15],
    ['1e+06u', 1],
    ["'1 + 2*x'", 7],
    ['{-x**2 + 8/2/2}', -7],
    ['{x > 2 ? max(1, sqrt(16)) : 0}', 4],
    ['{1 + agauss(0, 1, 1)}', 1],
  ])('reads %s', (text, value) => expect(valueOf(text) / value).toBeCloseTo(1, 12));

  it('reads back any number', () =>
    fc.assert(
      fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (value) => valueOf(String(value)) === value),
      { seed: 1 },
    ));
});

describe('cells', () => {
  it('works out parameters, scale and continued lines', () => {
    const lines = linesOf(CELLS);
    expect(lines).toContain('M1 k1 k0 k2 k2 pmos1 l=1.3e-7 w=8e-7 ');
    expect(lines).toContain('.model pmos1 pmos level=1 vto=-0.35 kp=0.0001 ');
    expect(lines).toContain('C2 k1 k3 3e-16');
  });

  it('is the same in another case, with tabs and spaced signs, and with no stated scale', () => {
    expect(linesOf(CELLS.toUpperCase().replaceAll('=', ' = ').replaceAll(' ', '\t'))).toBe(linesOf(CELLS));
    expect(linesOf(CELLS.replace('.option scale=1e-6', ''))).toBe(linesOf(CELLS));
  });

  it.each([
    ['remarks as extractors write them', 'w={wide} $ the pull-down', 'w={wide} $X=120 $Y=-40 $[n]'],
    ['ports in brackets', 'INV A Y VDD VSS', 'INV(A, Y, VDD, VSS)'],
    ['nodes in brackets', /^(M\w+|C1) ((\w+ ){3}\w+(?= [np] )|Y VSS)/gm, '$1 ($2)'],
    ['a Greek mu', /200u/g, '200\u03bc'],
    ['no-break spaces', / /g, '\u00a0'],
  ])('is the same with %s', (_, from, to) => {
    const text = CELLS.replace(from, to);
    expect(text).not.toBe(CELLS);
    expect(isSpice(text)).toBe(true);
    expect(linesOf(text)).toBe(linesOf(CELLS));
  });

  it('takes the typical corner, and the bin that starts at the size', () => {
    const bins = (vto: number) =>
      `.model n.1 nmos wmin=0 wmax=1u vto=9\n.model n.2 nmos wmin=1u wmax=2u vto=${vto}\n.endl\n`;
    const text = `.lib ff\n${bins(1)}.lib tt\n${bins(2)}.subckt INV a y\nM1 y a 0 0 n l=1u w=1u\n.ends`;
    expect(linesOf(text)).toContain('nmos vto=2\n');
  });

  it('reports commands and includes, and passes none on', () => {
    const extra = '.control\nshell echo hello\n.endc\n.include other.sp\n.tran 1p 1n\n*#shell echo hello\n';
    const text = extra + CELLS.replace('C1 Y', `${extra}C1 Y`);
    expect(linesOf(text)).toBe(linesOf(CELLS));
    expect(read(text).notices.map(({ line, message }) => `${line} ${message}`)).toEqual([
      expect.stringMatching(/^1 Ignored.*\.control, \.tran/),
      expect.stringMatching(/^4 Ignored \.include.*other\.sp/),
    ]);
  });

  it.each([
    ['.subckt INV a\nR1 a 0 1', 'c.sp:1: The subcircuit inv has no .ends'],
    ['.subckt INV a\nB1 a 0 v=1\n.ends', 'c.sp:2: b1 is no MOSFET'],
    ['.subckt INV a\nM1 a a a a gone l=1u w=1u\n.ends', 'c.sp:2: No SPICE file defines gone'],
    ['.subckt INV a\nX1 a INV\n.ends', 'c.sp:2: This is over the limit of 20 levels'],
    ['.param x={x}\n.subckt INV a\nR1 a 0 {x}\n.ends', 'c.sp:1: This is over the limit of 100 levels'],
    [`.subckt INV a\n${'R1 a 0 1\n'.repeat(20_001)}.ends`, 'limit of 20,000 elements'],
    [`.subckt INV a\n${'+ b c d e f\n'.repeat(10_001)}.ends`, 'limit of 100,000 characters'],
  ])('refuses fault %#', (text, message) => expect(() => linesOf(text)).toThrow(message));
});

describe('opening', () => {
  const plain = openFiles(raw(TINY)).saved.scenario;

  it('takes cells with a design, after it or with its scenario, and keeps them', () => {
    const cells = { 'tiny.spice': CELLS };
    const { saved } = openFiles(raw({ ...TINY, ...cells }));
    expect(saved.scenario.circuit).toMatchObject({ spice: [{ name: 'tiny.spice', text: CELLS }] });
    expect(openFiles(raw(cells), plain)).toMatchObject({ amends: true, saved });
    expect(openFiles(raw({ ...cells, 'a.json': writeScenario({ ...saved, scenario: plain }) })).saved).toEqual(saved);
    expect(readScenario({ name: 'a.json', text: writeScenario(saved) }).saved).toEqual(saved);
  });

  it('names the cells that get a stand-in', () => {
    const { notices } = openFiles(raw({ 'tiny.spice': CELLS.replace('subckt DFF', 'subckt other') }), plain);
    expect(notices.map(({ message }) => message)).toContain(
      'Cells with no SPICE subcircuit, which get a stand-in (1): DFF.',
    );
  });
});
