import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { TINY } from '../formats/fixtures/tiny';
import DRAWING from '../formats/link/fixtures/v1-drawing.json?raw';
import { analysed } from './test-support';

const crlf = (text) => text.replaceAll('\n', '\r\n');

test.each([
  ['a byte-order mark and Windows line ends', (text) => `\uFEFF${crlf(text)}`],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${crlf(text)}`, 'utf16le')],
  ['gzip and old Mac line ends', (text) => gzipSync(text.replaceAll('\n', '\r'))],
  ['tabs and no last line end', (text) => text.replaceAll(' ', '\t').trimEnd()],
])('a design gives the same figures with %s', async (_, save) => {
  const saved = Object.fromEntries(Object.entries(TINY).map(([name, text]) => [name, save(text)]));
  expect(await analysed(saved)).toEqual(await analysed(TINY));
});

test('reports the Liberty checks that are skipped, in the cells that are used', async () => {
  const pulse = 'timing () { related_pin : "CK"; timing_type : min_pulse_width; }';
  const liberty = TINY['tiny.lib']
    .replace('pin (CK) {', `pin (CK) { ${pulse}`)
    .replace('cell (INV)', `cell (UNUSED) { pin (CK) { direction : input; ${pulse} } } cell (INV)`);
  const { messages } = await analysed({ ...TINY, 'tiny.lib': liberty });
  expect(messages).toContain('Cells whose min_pulse_width timing in the library is not used (1): DFF.');
});

const scenario = (changes) => ({ 'a.json': JSON.stringify({ ...JSON.parse(DRAWING), ...changes }) });

test('reports the settings and the victim of a scenario that mean nothing', async () => {
  const { messages } = await analysed(scenario({ analysis: { settings: { slotps: 5 } }, view: { victim: 'gone' } }));
  expect(messages).toMatch(/a\.json: Unknown settings, ignored \(1\): slotps\./);
  expect(messages).toMatch(/a\.json: Nets in the view .*: gone\./);
});

test.each([
  [scenario({ analysis: { model: 'guess' } }), /a\.json: There is no window model "guess"/],
  [scenario({ analysis: { settings: { slotPs: -1 } } }), /a\.json: Slot size must be between/],
  [{ 'a.json': `// mine\n${DRAWING}` }, /a\.json:1: .*JSON has no comments/],
  [{ 'a.json': DRAWING.replace('"version"', '“version”') }, /a\.json:3: .*plain double quotes/],
])('names the cause of fault %# in a scenario', (files, message) => expect(analysed(files)).rejects.toThrow(message));
