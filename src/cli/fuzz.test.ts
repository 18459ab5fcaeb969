/** Damaged files, from their bytes to the main screen and the report of `analyze`. */
import { deflateRawSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { sideBySide } from '../engine/design/layout/side-by-side';
import { EXAMPLES } from '../examples/examples';
import TABLE from '../formats/fixtures/pair.csv?raw';
import SPEF from '../formats/fixtures/pair.spef?raw';
import DEF from '../formats/def/fixtures/small.def?raw';
import { readDef } from '../formats/def/read';
import LEF from '../formats/lef/fixtures/small.lef?raw';
import { TINY } from '../formats/fixtures/tiny';
import CELLS from '../formats/fixtures/tiny.spice?raw';
import { writeFixes } from '../formats/fixes/file';
import { checksum } from '../formats/link/checksum';
import DRAWING from '../formats/link/fixtures/v1-drawing.json?raw';
import EXTRACTION from '../formats/link/fixtures/v1-extraction.json?raw';
import { readLink } from '../formats/link/link';
import { LINK_PREFIX } from '../formats/link/prefix';
import { openFiles } from '../formats/opening/open';
import { writeScenario } from '../formats/scenario/file';
import { flattenCell } from '../formats/spice/cells/flatten';
import { readSpice } from '../formats/spice/cells/read';
import { cellLines } from '../formats/spice/cells/write';
import { compiled } from '../service/core/compiled';
import { designReport } from '../service/design/report';
import { explore } from '../service/explore';
import { analyzeReport } from '../service/windows/analyze-report';
import { badNumberIn, fuzz } from '../testing/mutate';

const CASES = 100;
const LOCATED = /^((pair|tiny|small)\.\w+|The link)(:\d+)?: |also needs its|^Open either/;
const PAIR = { 'pair.spef': SPEF, 'pair.csv': TABLE };
const BENCH = { 'small.bench': 'INPUT(a)\nINPUT(b)\nOUTPUT(y)\nq = DFF(y)\nn = NOT(b)\ny = NAND(a, q, n)\n' };

const raw = (files) => Object.entries(files).map(([name, text]) => ({ name, bytes: Buffer.from(text) }));

async function expectNumbers(files) {
  const { scenario, view } = openFiles(files).saved;
  const screen = await explore(scenario, view);
  const report =
    scenario.circuit.kind === 'design'
      ? designReport(scenario)
      : analyzeReport(compiled(scenario).circuit, scenario.analysis);
  // An empty or unbounded window has infinite ends.
  expect(badNumberIn({ screen, report }, (number) => !Number.isNaN(number))).toBeNull();
}

test.each([PAIR, TINY, BENCH].flatMap((files) => Object.keys(files).map((name) => [name, files])))(
  'a damaged %s gives numbers or a located error',
  (name, files) => fuzz([files[name]], CASES, LOCATED, (text) => expectNumbers(raw({ ...files, [name]: text }))),
);

test('damaged cells give a located error, or lines that hold only elements and numbers', () =>
  fuzz([CELLS], 3 * CASES, /^tiny\.spice(:\d+)?: |^No SPICE file has/, (text) => {
    const lines = cellLines([flattenCell(readSpice([{ name: 'tiny.spice', text }]), 'DFF')]).join('\n');
    for (const line of lines.split('\n').filter((each) => !each.startsWith('* ')))
      expect(line).toMatch(/^(\.model |\.subckt |\.ends$|\+ |[MRCD]\d+ )[\w =.+-]*$/);
    expect(lines).not.toMatch(/=-?(NaN|Infinity)/);
  }));

test.each(['small.def', 'small.lef'])('a damaged %s gives a layout or a located error', (name) => {
  const sound = { 'small.def': DEF, 'small.lef': LEF };
  return fuzz([sound[name]], 3 * CASES, /^small\.[dl]ef:\d+: /, (text) => {
    const [def, lef] = Object.entries({ ...sound, [name]: text }).map(([each, text]) => ({ name: each, text }));
    const { layout } = readDef(def, [lef]);
    const runs = layout.nets.map((_, net) => [...sideBySide(layout, net).values()]);
    expect(badNumberIn({ layout, runs }, Number.isFinite)).toBeNull();
  });
});

test('damaged fixes give numbers or a located error', () => {
  const fixes = writeFixes([
    { kind: 'resize', instance: 's/u2', cell: 'INV' },
    { kind: 'space', nets: ['d', 'out'], factor: 2 },
    { kind: 'space', nets: ['in', 'out'], factor: 1.5 },
  ]);
  return fuzz([fixes], CASES, LOCATED, (text) => expectNumbers(raw({ ...TINY, 'tiny.json': text })));
});

test('a damaged scenario gives numbers or a located error', () => {
  const small = EXAMPLES.map(({ saved }) => saved).filter(
    ({ scenario: { circuit } }) => circuit.kind === 'drawing' && circuit.wires.length <= 4,
  );
  return fuzz(small.map(writeScenario), CASES, LOCATED, (text) => expectNumbers(raw({ 'small.json': text })));
});

test('a sound link to a damaged scenario gives numbers or a located error', () =>
  fuzz([DRAWING, EXTRACTION], CASES, LOCATED, (text) => {
    const data = deflateRawSync(text).toString('base64url');
    return expectNumbers([readLink(`${LINK_PREFIX}1.${data.length}.${checksum(data)}.${data}`)]);
  }));
