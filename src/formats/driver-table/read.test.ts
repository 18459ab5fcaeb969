import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readDriverTable } from './read';
import { writeDriverTable } from './write';

const HEADER = 'net,resistance_ohm,ramp_ps,load_ff,early_ps,late_ps\n';
const SEMICOLONS = HEADER.replaceAll(',', ';');
const ROW = { net: 'a[0]', resistanceOhm: 1500, rampPs: 200, loadFf: 0.5, window: { earlyPs: 0, latePs: 10 } };
const read = (text) => readDriverTable({ name: 't.csv', text });

test.each([
  ['plain', `${HEADER}a[0],1500,200,0.5,0,10`],
  ['escapes and suffixes', `${HEADER}a\\[0\\],1.5k,0.2 ns,0.5f,0,10ps`],
  ['quotes and thousands', `${HEADER}"a[0]","1,500", "200",0.5,0,10,,`],
  ['decimal commas', `${SEMICOLONS}a[0];1.500;200;0,5;0;10`],
  ['tabs', `${HEADER}a[0],1500,200,0.5,0,10`.replaceAll(',', '\t')],
  ['titles and empty rows', `"Drivers, rev 2\n\n${HEADER},,,,,\n# slow corner\na[0],1500,200,0.5,0,10\n\n`],
  ['a row of units', `${HEADER},Ω,ps,(fF),ps,ps\na[0],1500,200,0.5,0,10`],
  ['any order and case', 'Late (ps),NET,Early_PS,Load fF,ramp_ps,Resistance (Ω)\n10,a[0],0,0.5,200,1500'],
])('reads %s', (_, text) => expect(read(text)).toEqual({ rows: [ROW], notices: [] }));

test('reads an empty window as any time, and reports unknown columns', () => {
  const { rows, notices } = read(`note,${HEADER}x,*,1,2,3,,`);
  expect(rows).toEqual([{ net: '*', resistanceOhm: 1, rampPs: 2, loadFf: 3, window: null }]);
  expect(notices).toEqual([{ file: 't.csv', line: 1, message: 'Unknown columns, ignored (1): note.' }]);
});

test.each([
  [`${HEADER}a,1,1,1,0,1\n\na,1,1,1,0,1`, 't.csv:4: Net a already has a row, on line 2'],
  [`${HEADER}a,-1,1,1,0,1`, 't.csv:2: Net a: resistance_ohm is negative'],
  [`${HEADER}a,1,1,1,5,1`, 't.csv:2: Net a: early_ps (5) is after late_ps (1)'],
  [`${HEADER}a,1,1,1,5,`, 't.csv:2: Net a, late_ps: the cell is empty'],
  [`${HEADER}a,1,1,1`, 't.csv:2: The row has fewer cells'],
  [`${HEADER}a,1,slow,1,0,1`, 't.csv:2: Net a, ramp_ps: "slow" is not a time'],
  [`${HEADER}a,1,1,0,5,0,1`, 't.csv:2: The row has more cells'],
  [`${HEADER}"a,1,1,1,0,1`, 't.csv:2: A quoted cell'],
  [`${SEMICOLONS}a;1.500;1;1;0;1`, '"1.500" is ambiguous'],
  [HEADER.replace('load_ff', 'load_pf'), 't.csv:1: The header lacks load_ff'],
])('locates the fault in %j', (text, message) => expect(() => read(text)).toThrow(message));

test('guards names that a spreadsheet would run', () => {
  expect(writeDriverTable([{ ...ROW, net: '=1+1' }])).toContain(`\n"'=1+1",1500,`);
});

test('reads back what it writes', () => {
  const size = fc.double({ min: 0, max: 1e6, noNaN: true }).map(Math.abs);
  const row = fc.record({
    net: fc.stringMatching(/^[a-z=@'#\\+-][a-z,;"[\]$]{0,6}$/),
    resistanceOhm: size,
    rampPs: size,
    loadFf: size,
    window: fc.option(size.map((latePs) => ({ earlyPs: -1, latePs }))),
  });
  fc.assert(
    fc.property(fc.uniqueArray(row, { selector: ({ net }) => net }), (rows) => {
      expect(read(writeDriverTable(rows)).rows).toEqual(rows);
    }),
  );
});
