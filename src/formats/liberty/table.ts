/** Lookup tables, turned to the engine's units and order of axes. */
import type { Table } from '../../engine/design/library';
import { clipped } from '../text/notices';
import { keywordOf, numbersOf, scaled } from './attributes';
import type { Header } from './header';
import type { Omission } from './unused';
import { fail, type Group } from './syntax';

const AXES: Readonly<Record<'delay' | 'check', Readonly<Record<'x' | 'y', readonly string[]>>>> = {
  delay: { x: ['input_net_transition', 'input_transition_time'], y: ['total_output_net_capacitance'] },
  check: { x: ['related_pin_transition'], y: ['constrained_pin_transition'] },
};

/** Closer points would give slopes that overflow. */
const LEAST_STEP = 1e-30;

interface Axis {
  readonly variable: string;
  readonly points: readonly number[];
}

/** Along any other variable, such as a second output's load, the first entry is taken. */
export function readTable(group: Group, kind: 'delay' | 'check', header: Header, omit: Omission): Table {
  const values = numbersOf(group, 'values');
  const axes = axesOf(group, header, values.length);
  const size = sizeOf(axes);
  if (values.length !== size) {
    fail(group, `${group.kind} has ${values.length} values, but its indices call for ${size}.`, 'values');
  }
  const x = alongOf(axes, AXES[kind].x);
  const y = alongOf(axes, AXES[kind].y);
  if (size > 1 && x.stride + y.stride === 0) {
    fail(group, `${group.kind} cannot be looked up by ${clipped(axes.map(({ variable }) => variable).join(' and '))}.`);
  }
  for (let k = 0; k < axes.length; k++) {
    const { variable, points } = axes[k];
    if (points.length > 1 && !AXES[kind].x.includes(variable) && !AXES[kind].y.includes(variable))
      omit(`tables are read at their first ${clipped(variable)}`);
  }
  const rows: number[] = [];
  for (let i = 0; i < x.points.length; i++) {
    for (let j = 0; j < y.points.length; j++) {
      rows.push(scaled(values[i * x.stride + j * y.stride], header.timeUnitPs, group, 'values'));
    }
  }
  const unitY = kind === 'delay' ? header.capacitanceUnitFf : header.timeUnitPs;
  return {
    x: x.points.map((point) => scaled(point, header.timeUnitPs, group, 'an index')),
    y: y.points.map((point) => scaled(point, unitY, group, 'an index')),
    values: rows,
  };
}

function alongOf(axes: readonly Axis[], variables: readonly string[]): { points: readonly number[]; stride: number } {
  const index = axes.findIndex(({ variable }) => variables.includes(variable));
  return index < 0 ? { points: [0], stride: 0 } : { points: axes[index].points, stride: sizeOf(axes.slice(index + 1)) };
}

function sizeOf(axes: readonly Axis[]): number {
  return axes.reduce((size, { points }) => size * points.length, 1);
}

function axesOf(group: Group, header: Header, valueCount: number): Axis[] {
  if (valueCount === 1 && !group.attributes.has('index_1')) {
    const template = header.templates.get(group.names[0]);
    if (!template?.attributes.has('index_1')) return [];
  }
  const name = group.names.at(0) ?? 'scalar';
  const template = header.templates.get(name);
  if (!template && name.toLowerCase() === 'scalar') return [];
  if (!template) fail(group, `The table template "${clipped(name)}" is not defined.`);
  const axes: Axis[] = [];
  const variables = variablesOf(template);
  for (let k = 0; k < INDICES.length; k++) {
    const [variable, index] = [variables[k], INDICES[k]];
    if (variable === undefined) continue;
    const owner = group.attributes.has(index) ? group : template;
    const points = numbersOf(owner, index);
    if (points.length === 0) fail(group, `${group.kind} has no ${index}.`);
    for (let i = 1; i < points.length; i++)
      if (points[i] < points[i - 1] + LEAST_STEP) fail(owner, `${index} must increase.`, index);
    axes.push({ variable, points });
  }
  return axes;
}

const INDICES = ['index_1', 'index_2', 'index_3'];
/** Thousands of tables have one template. */
const byTemplate = new WeakMap<Group, readonly (string | undefined)[]>();

function variablesOf(template: Group): readonly (string | undefined)[] {
  let known = byTemplate.get(template);
  if (!known) byTemplate.set(template, (known = INDICES.map((_, k) => keywordOf(template, `variable_${k + 1}`))));
  return known;
}
