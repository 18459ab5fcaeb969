/** Gives a wire another name throughout a lesson: in its circuits, ranges, limits, solutions, formulas and words. */
import type { DrawnWire } from '../../engine/circuit/drawing/drawing';
import { InputError } from '../../engine/circuit/problems';
import type { Lesson, Step } from '../../formats/lesson/schema';
import { isObject } from '../../formats/scenario/file';
import type { Scenario } from '../../formats/scenario/scenario';
import { startingAt, unvariedStart } from './authoring';

export interface Renaming {
  readonly from: string;
  readonly to: string;
}

/** The keys, in a step and in its scenario and changes, that hold wires' names. */
const NAMING = new Set(['name', 'wire', 'wires', 'victim', 'aggressor', 'select', 'exclusive']);
const TEXTS = new Set(['text', 'choices', 'why', 'note', 'otherwise']);
const FORMULAS = new Set(['answer', 'holds', 'tolerance', 'met', 'must']);

const wiresOf = ({ circuit }: Scenario): readonly DrawnWire[] => (circuit.kind === 'drawing' ? circuit.wires : []);
const hasWire = (scenario: Scenario, wanted: string): boolean => wiresOf(scenario).some(({ name }) => name === wanted);

/** The first wire that lies where it did, under a new name. */
export function renamingBetween(before: Scenario, after: Scenario): Renaming | undefined {
  if (before.title !== after.title) return undefined;
  const placeOf = ({ colour, track, fromUm, toUm }: DrawnWire): string => [colour, track, fromUm, toUm].join();
  for (const old of wiresOf(before).filter(({ name }) => !hasWire(after, name))) {
    const now = wiresOf(after).find((wire) => !hasWire(before, wire.name) && placeOf(wire) === placeOf(old));
    if (now) return { from: old.name, to: now.name };
  }
  return undefined;
}

function inPath(path: string, { from, to }: Renaming): string {
  const [root, ...keys] = path.split('.');
  const follow = (name: string): string => (name === from ? to : name);
  if (root === 'couplingFf' && keys.length > 0) return [root, ...keys.map(follow).sort()].join('.');
  return `${path}.`.startsWith(`wires.${from}.`) ? `wires.${to}${path.slice(`wires.${from}`.length)}` : path;
}

function inFormula(formula: string, renaming: Renaming): string {
  return formula.replace(/'[^']*'|"[^"]*"/g, (quoted) => {
    const old = quoted.slice(1, -1);
    const name = old === renaming.from ? renaming.to : inPath(old, renaming);
    return name === old ? quoted : name.includes("'") ? `"${name}"` : `'${name}'`;
  });
}

/** Plain words stay, since a wire may be called “a” or “victim”. */
function inText(text: string, renaming: Renaming): string {
  return text
    .replace(/\{=[^{}]*\}/g, (live) => inFormula(live, renaming))
    .replaceAll(`{{${renaming.from}}}`, () => `{{${renaming.to}}}`);
}

function inValue(value: unknown, keys: readonly string[], renaming: Renaming): unknown {
  const [key = '', parent] = keys.toReversed();
  const follow = (name: string): string => (name === renaming.from ? renaming.to : name);
  if (Array.isArray(value)) return value.map((each) => inValue(each, keys, renaming));
  if (isObject(value)) {
    const isByName = key === 'wires' || key === 'couplingFf' || parent === 'couplingFf';
    const renamed = (inner: string): string =>
      isByName ? follow(inner) : key === 'vary' ? inPath(inner, renaming) : inner;
    return Object.fromEntries(
      Object.entries(value).map(([inner, each]) => [renamed(inner), inValue(each, [...keys, inner], renaming)]),
    );
  }
  if (typeof value !== 'string') return value;
  if (NAMING.has(key)) return follow(value);
  if (key === 'mayChange' || key === 'controls') return inPath(value, renaming);
  if (TEXTS.has(key)) return inText(value, renaming);
  return FORMULAS.has(key) || value.startsWith('=') ? inFormula(value, renaming) : value;
}

/** Steps whose circuits lack the wire stay as they are. */
export function withWireRenamed(lesson: Lesson, renaming: Renaming): Lesson {
  const steps = lesson.steps.map((step, index): Step => {
    const start = unvariedStart(lesson, index);
    if (!hasWire(start.scenario, renaming.from)) return step;
    if (hasWire(start.scenario, renaming.to)) {
      throw new InputError(`Step ${index + 1} already has a wire “${renaming.to}”. Choose another name.`);
    }
    // An example's wires keep their names, so the step takes a copy of it.
    return inValue(step.example === undefined ? step : { ...step, ...startingAt(start) }, [], renaming) as Step;
  });
  const values = Object.entries(lesson.values ?? {}).map(([name, formula]) => [name, inFormula(formula, renaming)]);
  return { ...lesson, steps, values: lesson.values && (Object.fromEntries(values) as Lesson['values']) };
}
