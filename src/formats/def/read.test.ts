import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { sideBySide } from '../../engine/design/layout/side-by-side';
import LEF from '../lef/fixtures/small.lef?raw';
import { sortByKind } from '../opening/file-kinds';
import DEF from './fixtures/small.def?raw';
import { readDef } from './read';

const read = (text = DEF, lef = [LEF]) =>
  readDef(
    { name: 'small.def', text },
    lef.map((each) => ({ name: 'small.lef', text: each })),
  );
const routeOf = ({ layout }, net) =>
  layout.nets[net].segments.map(({ layer, x1, y1, x2, y2 }) => [layout.layers[layer].name, x1, y1, x2, y2]);

test('a path follows its vias from layer to layer, in µm', () => {
  expect(routeOf(read(), 0)).toEqual([
    ['m1', 0, 1, 4, 1],
    ['m1', 4, 1, 10, 1],
    ['m2', 10, 1, 10, 6],
    ['m3', 10, 6, 12, 6],
  ]);
  expect(routeOf(read(), 1)).toEqual([
    ['m1', 2, 2, 5, 2],
    ['m1', 15, 2, 16, 3],
  ]);
  const { layout, notices } = read();
  expect(layout.nets[0].pins).toEqual(['a', 'u[1]:A']);
  expect(layout.cells.map(({ box }) => box)).toEqual([{ x1: 1, y1: 2, x2: 4, y2: 3.5 }, null]);
  expect(layout.layers[0]).toEqual({ name: 'm1', width: 0.2, pitch: [1, 0.8] });
  expect(layout.supply).toMatchObject([{ width: 0.48, x2: 20 }]);
  expect(notices).toEqual([]);
});

test('with no LEF, the layer past a via is not guessed', () => {
  expect(routeOf(read(DEF, []), 0)[2][0]).toBe('unknown');
  expect(read(DEF, []).notices[0].message).toMatch(/unknown layer.*v12/);
});

test('a nearer wire hides a farther one', () => {
  const stretches = [...sideBySide(read().layout, 0)].map(([net, runs]) => [
    net,
    runs.map((run) => [run.x1Um, run.x2Um, run.distanceUm]),
  ]);
  expect(Object.fromEntries(stretches)).toEqual({
    1: [[2, 5, 1]],
    2: [
      [5, 8, 2],
      [0, 2, 2],
    ],
  });
});

test('no-break spaces are spaces', () => {
  const pasted = (text) => text.replaceAll(' ', '\u00a0');
  expect(read(pasted(DEF), [pasted(LEF)])).toEqual(read());
});

test('both kinds are told by content, gzipped and in any letter case', () => {
  const files = [DEF, LEF].map((text, k) => ({
    name: `${k}`,
    bytes: gzipSync(text.toLowerCase().replaceAll('\n', '\r\n')),
  }));
  const {
    DEF: [def],
    LEF: lef,
  } = sortByKind(files);
  expect(routeOf(readDef(def, lef), 0)).toEqual(routeOf(read(), 0));
});

test.each([
  [DEF.slice(0, DEF.indexOf('END NETS')), /^small.def:27: The file is cut off/],
  [DEF.replace('( 8000 * )', '( 8k * )'), /^small.def:24: Expected a coordinate, not 8k/],
  [DEF.replace('( 8000 * )', '( 1e99 * )'), /^small.def:24: .*over the limit/],
  [DEF.replace(/UNITS.*/, ''), /^small.def:8: UNITS/],
  [DEF.replace('( 32000 6000 ) ;', '( 32000 6000 )'), /^small.def:27: Expected a point, a via or ";"/],
  [
    DEF.replace('LAYER m1', `LAYER ${Array.from({ length: 65 }, (_, k) => `l${k}`).join(' ')}`),
    /:9: .*limit of 64 layers/,
  ],
])('a fault is located: %#', (text, message) => expect(() => read(text)).toThrow(message));
