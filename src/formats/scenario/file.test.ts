import { expect, test } from 'vitest';
import PAIR from '../fixtures/pair.spef?raw';
import { readScenario, writeScenario } from './file';
import { DEFAULT_ANALYSIS, DEFAULT_VIEW } from './scenario';

const BY_HAND = `{
  "format": "crosstalk-explorer",
  "version": 1,
  "circuit": {
    "kind": "drawing",
    "technology": "any",
    "wires": [
      { "name": "a", "track": 0, "fromUm": 0, "toUm": 100, "loadFf": 2,
        "driver": { "resistanceOhm": 500, "rampPs": 40 },
        "input": { "kind": "window", "earlyPs": 0, "latePs": 10 } }
    ]
  }
}`;
const read = (text) => readScenario({ name: 'mine.json', text });

test('fills in what a person leaves out', () => {
  const { saved, notices } = read(BY_HAND);
  expect(notices).toEqual([]);
  expect(saved.view).toEqual(DEFAULT_VIEW);
  expect(saved.scenario).toMatchObject({
    title: 'mine',
    analysis: DEFAULT_ANALYSIS,
    circuit: { couplingOverrides: [], wires: [{ colour: 0, branches: [], input: { edges: 'both' } }] },
  });
});

test('reads back a drawing and an extraction', () => {
  const drawn = read(BY_HAND).saved;
  const drivers = [{ net: '*', resistanceOhm: 1, rampPs: 2, loadFf: 3, window: null }];
  const circuit = { kind: 'extraction', spef: { name: 'p.spef', text: PAIR }, drivers };
  const extracted = { scenario: { ...drawn.scenario, circuit }, view: { ...DEFAULT_VIEW, victim: 'in', skewPs: -3 } };
  for (const saved of [drawn, extracted]) expect(read(writeScenario(saved))).toEqual({ saved, notices: [] });
  expect(writeScenario(extracted)).toContain('\n        "*D_NET in 14",\n');
});

test('reports unknown keys', () => {
  expect(read(BY_HAND.replace('"rampPs"', '"slew": 1, "rampPs"')).notices).toEqual([
    { file: 'mine.json', line: 9, message: 'Unknown keys, ignored: circuit.wires[0].driver.slew.' },
  ]);
});

test.each([
  ['500', '-500', 'mine.json:9: circuit.wires[0].driver.resistanceOhm is negative (-500)'],
  ['500', '"500"', 'mine.json:9: circuit.wires[0].driver.resistanceOhm must be a number, not "500"'],
  [', "rampPs": 40', '', 'mine.json:9: circuit.wires[0].driver.rampPs is missing'],
  ['"window"', '"clock"', 'mine.json:10: circuit.wires[0].input.kind must be "window" or "gate"'],
  ['"version": 1', '"version": 2', 'mine.json:3: version 2 is a newer format'],
  ['"any",', '"any"', 'mine.json:7: This is not valid JSON'],
  ['\n  }\n}', '', 'mine.json:11: The file is cut off'],
  ['crosstalk-explorer', 'other', 'mine.json: This JSON is not a scenario'],
])('locates the fault when %j becomes %j', (from, to, message) => {
  expect(() => read(BY_HAND.replace(from, to))).toThrow(message);
});
