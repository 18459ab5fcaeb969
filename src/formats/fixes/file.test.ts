import { expect, it } from 'vitest';
import type { Fix } from '../../engine/design/fixes';
import { routedDesign } from '../../examples/design/routed-design';
import { writeScenario } from '../scenario/file';
import type { Design } from '../scenario/scenario';
import { withFixesFile } from './apply';
import { writeFixes } from './file';
import { isFixesFile } from './is-fixes';

const design = routedDesign.saved.scenario.circuit as Design;
const FIXES: Fix[] = [
  { kind: 'resize', instance: 'drive_a0', cell: 'BUF_X2' },
  { kind: 'buffer', net: 'bus_a[1]', cell: 'BUF_X2' },
  { kind: 'space', nets: ['bus_a[0]', 'bus_b[6]'], factor: 3 },
];
const open = (text: string) => withFixesFile(design, { name: 'f.json', text });

it('reads what it writes, and what repair prints, but no scenario', () => {
  for (const text of [writeFixes(FIXES), JSON.stringify({ fixes: FIXES, before: {}, after: {} })])
    expect(open(text)).toMatchObject({ design: { fixes: FIXES }, notices: [] });
  expect(isFixesFile(writeScenario(routedDesign.saved))).toBe(false);
});

it.each([
  ['"bus_a[1]"', '"nowhere"', 6, /no net nowhere/],
  ['"drive_a0"', '7', 5, /instance must be a string/],
  ['"factor": 3', '"factor": 0.5', 7, /factor of 1 or more/],
  ['{', '// mine\n{', 1, /JSON has no comments/],
  ['"version": 1', '"version": 2', 3, /version must be 1/],
])('names the line when %s becomes %s', (from, to, line, cause) => {
  const faulty = () => open(writeFixes(FIXES).replace(from, to));
  expect(faulty).toThrow(cause);
  expect(faulty).toThrow(new RegExp(`f.json\\D+${line}\\b`));
});

it('reports a fix that a later one replaces', () => {
  const { notices } = open(writeFixes([...FIXES, { kind: 'shield', nets: ['bus_b[6]', 'bus_a[0]'] }]));
  expect(notices[0].message).toMatch(/ignored: Space/);
});
