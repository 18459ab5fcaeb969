/** Verilog's gate primitives as cells. They have no library, so all get the same nominal tables. */
import type { Logic } from '../../circuit/logic';
import type { Cell, CellPin, DelayArc, Table } from '../library';

const PIN_LOAD = 2;
const THRESHOLDS = { delay: 0.5, slewLow: 0.2, slewHigh: 0.8, slewDerate: 1 };

const linearInLoad = (unloaded: number, slope: number): Table => ({
  x: [0],
  y: [0, 1],
  values: [unloaded, unloaded + slope],
});
const TABLES = { delay: linearInLoad(30, 3), slew: linearInLoad(20, 4) };

export const PRIMITIVE_TIMING = '30 ps plus 3 ps a femtofarad';

const OPERATORS = new Map<string, 'and' | 'or' | 'xor'>([
  ['or', 'or'],
  ['nor', 'or'],
  ['xor', 'xor'],
  ['xnor', 'xor'],
]);

const cells = new Map<string, Cell>();

export function primitiveCell(name: string, inputCount: number): Cell {
  const key = `${name} ${inputCount}`;
  let cell = cells.get(key);
  if (!cell) cells.set(key, (cell = build(name, inputCount)));
  return cell;
}

function build(name: string, inputCount: number): Cell {
  const inputs = Array.from({ length: inputCount }, (_, index) => `A${index + 1}`);
  const operands = inputs.map((input): Logic<string> => ({ op: 'input', input }));
  const inverts = name.startsWith('n') || name === 'xnor';
  const control = /if[01]$/.test(name) ? operands[1] : undefined;
  const activeHigh = name.endsWith('1');
  const op = OPERATORS.get(name) ?? 'and';
  const value: Logic<string> = control || inputCount === 1 ? operands[0] : { op, of: operands };
  const output: CellPin = {
    name: 'Y',
    direction: 'output',
    capacitance: { rise: 0, fall: 0 },
    logic: inverts ? { op: 'not', of: value } : value,
    threeState: control ? (activeHigh ? { op: 'not', of: control } : control) : null,
  };
  const inputPin = (pin: string): CellPin => ({
    name: pin,
    direction: 'input',
    capacitance: { rise: PIN_LOAD, fall: PIN_LOAD },
    logic: null,
    threeState: null,
  });
  const arcs = inputs.map((from, index): DelayArc => {
    const enables = control !== undefined && index === 1;
    const positive = enables ? activeHigh : !inverts;
    const sense = op === 'xor' ? 'either' : positive ? 'positive' : 'negative';
    const kind = enables ? 'enable' : 'combinational';
    return { from, to: 'Y', kind, sense, when: null, tables: { rise: TABLES, fall: TABLES } };
  });
  return {
    name,
    area: 0,
    pins: new Map([output, ...inputs.map(inputPin)].map((pin) => [pin.name, pin])),
    powerPins: [],
    arcs,
    checks: [],
    storage: null,
    thresholds: { rise: THRESHOLDS, fall: THRESHOLDS },
  };
}
