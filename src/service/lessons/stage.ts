/**
 * The workspace as a lesson sees it: plain data with wires by name. A change to it is a JSON merge patch (RFC 7386),
 * which serves a step's set-up, a solution and a student's handed-in work alike.
 */
import * as z from 'zod/mini';
import { checkDrawing } from '../../engine/circuit/drawing/check';
import type { Drawing, DrawnWire } from '../../engine/circuit/drawing/drawing';
import { newWire } from '../../engine/circuit/drawing/edits';
import { InputError } from '../../engine/circuit/problems';
import { fix } from '../../formats/fixes/schema';
import type { Change } from '../../formats/lesson/schema';
import { explain, isObject, pathText, unknownKeys } from '../../formats/scenario/file';
import type { SavedScenario, Scenario } from '../../formats/scenario/scenario';
import { analysis, clock, driverRow, view, wire } from '../../formats/scenario/schema';

export interface Stage extends SavedScenario {
  /** The pass that the windows show, or null for the result. */
  readonly playhead: number | null;
}

type Tree = Readonly<Record<string, unknown>>;

const isTree = (value: unknown): value is Tree => isObject(value) && !Array.isArray(value);
const own = (tree: Tree, key: string): unknown => (Object.hasOwn(tree, key) ? tree[key] : undefined);

const stageData = z.object({
  wires: z.optional(z.record(z.string(), z.extend(wire, { colour: z._default(z.int().check(z.gte(0)), 0) }))),
  couplingFf: z.optional(z.record(z.string(), z.record(z.string(), z.number().check(z.gte(0))))),
  technology: z.optional(z.string()),
  clock: z.optional(clock),
  drivers: z.optional(z.array(driverRow)),
  fixes: z.optional(z.array(fix)),
  periods: z.optional(z.record(z.string(), z.number().check(z.gt(0)))),
  seed: z.optional(z.int().check(z.gte(0))),
  exclusive: z.optional(z.array(z.array(z.string()))),
  analysis: z.prefault(analysis, {}),
  view: z.prefault(view, {}),
  playhead: z._default(z.nullable(z.int().check(z.gte(0))), null),
});

function circuitData(circuit: Scenario['circuit']): Tree {
  if (circuit.kind === 'extraction') return { drivers: circuit.drivers };
  if (circuit.kind === 'design') return { fixes: circuit.fixes, periods: circuit.periods };
  if (circuit.kind === 'benchmark') return { seed: circuit.seed };
  const couplings = new Map<string, [string, number][]>();
  for (const { wires, capacitanceFf } of circuit.couplingOverrides) {
    const [a, b] = wires.toSorted();
    couplings.set(a, [...(couplings.get(a) ?? []), [b, capacitanceFf]]);
  }
  return {
    wires: Object.fromEntries(circuit.wires.map((each) => [each.name, each])),
    couplingFf: Object.fromEntries([...couplings].map(([name, others]) => [name, Object.fromEntries(others)])),
    technology: circuit.technology,
    clock: circuit.clock,
  };
}

function dataOf({ scenario, view, playhead }: Stage): Tree {
  return {
    ...circuitData(scenario.circuit),
    exclusive: scenario.exclusive,
    analysis: scenario.analysis,
    view,
    playhead,
  };
}

function merged(target: unknown, patch: unknown): unknown {
  if (!isTree(patch)) return patch;
  // An input of another kind shares no keys with the old one.
  const base = isTree(target) && (patch.kind ?? target.kind) === target.kind ? target : {};
  const entries = Object.keys({ ...base, ...patch }).flatMap((key) => {
    const change = own(patch, key);
    return change === null ? [] : [[key, change === undefined ? base[key] : merged(own(base, key), change)]];
  });
  return Object.fromEntries(entries);
}

/** Undefined if they are the same as data, whatever the order of their keys. */
function difference(before: unknown, after: unknown): unknown {
  if (before === after) return undefined;
  if (Array.isArray(before) && Array.isArray(after)) {
    const same = before.length === after.length && before.every((item, k) => difference(item, after[k]) === undefined);
    return same ? undefined : after;
  }
  if (!isTree(before) || !isTree(after)) return (before ?? null) === (after ?? null) ? undefined : (after ?? null);
  if (before.kind !== after.kind) return after;
  const entries = Object.keys({ ...before, ...after })
    .map((key) => [key, difference(own(before, key), own(after, key))])
    .filter(([, change]) => change !== undefined);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

export function changeBetween(before: Stage, after: Stage): Change {
  return (difference(dataOf(before), dataOf(after)) ?? {}) as Change;
}

/** The path to each value that a change sets or removes. */
export function pathsIn(change: unknown, path: readonly string[] = []): (readonly string[])[] {
  // A new wire, or an input of another kind, is one value.
  if (!isTree(change) || (path.length > 1 && ('kind' in change || 'name' in change))) return [path];
  return Object.entries(change).flatMap(([key, inner]) => pathsIn(inner, [...path, key]));
}

export function changeAt(path: readonly string[], value: unknown): Change {
  return path.reduceRight((inner, key) => ({ [key]: inner }), value) as Change;
}

export function valueAt(change: Change, path: readonly string[]): unknown {
  return path.reduce<unknown>((inner, key) => (isTree(inner) ? own(inner, key) : undefined), change);
}

/** Undefined leaves the value out of the change. */
export function withValueAt(change: Change, [key, ...rest]: readonly string[], value: unknown): Change {
  return { ...change, [key]: rest.length > 0 ? withValueAt(own(change, key) as Change, rest, value) : value };
}

/** The values of a solution that start with `=`. */
export function formulasIn(solution: Change = {}): { path: readonly string[]; formula: string }[] {
  return pathsIn(solution).flatMap((path) => {
    const value = valueAt(solution, path);
    return typeof value === 'string' && value.startsWith('=') ? [{ path, formula: value.slice(1) }] : [];
  });
}

/** Results are cached by identity, so what is equal to the old stays the old. */
function kept<Value>(old: Value, fresh: Value): Value {
  return difference(old, fresh) === undefined ? old : fresh;
}

/** Throws an InputError if the change names something unknown, or breaks the circuit. */
export function changed(stage: Stage, change: Change | undefined): Stage {
  if (!change) return stage;
  const before = dataOf(stage);
  const foreign = Object.keys(change).find((key) => !Object.hasOwn(before, key));
  if (foreign !== undefined) throw new InputError(`This workspace has no “${foreign}” to change.`);
  const given = merged(withNewWires(before, change), change);
  const result = stageData.safeParse(given, { reportInput: true });
  if (!result.success) {
    const [issue] = result.error.issues;
    throw new InputError(`${pathText(issue.path)} ${explain(issue)}.`);
  }
  const [unknown] = unknownKeys(JSON.parse(JSON.stringify(given)), result.data, []);
  if (unknown) throw new InputError(`There is no ${pathText(unknown)} to change.`);

  const { scenario: old } = stage;
  const { exclusive, analysis, view, playhead } = result.data;
  const circuit = circuitFrom(old.circuit, result.data);
  const same = circuit === old.circuit && !('analysis' in change) && !('exclusive' in change);
  const scenario = same ? old : { ...old, circuit, analysis: kept(old.analysis, analysis), exclusive };
  // An edit starts the iteration afresh, as it does in the page.
  return { scenario, view: kept(stage.view, view), playhead: same || 'playhead' in change ? playhead : null };
}

/** A wire that the change adds starts as a newly drawn one. It must say on which track. */
function withNewWires(data: Tree, { wires: changes }: Change): Tree {
  const { wires } = data;
  if (!isTree(wires) || !isTree(changes)) return data;
  const added = Object.entries(changes).flatMap(([name, change], k) => {
    if (Object.hasOwn(wires, name)) return [];
    if (!isTree(change) || !('track' in change)) throw new InputError(`There is no wire “${name}”.`);
    return [[name, newWire({ name, colour: Object.keys(wires).length + k })] as const];
  });
  return { ...data, wires: { ...wires, ...Object.fromEntries(added) } };
}

function circuitFrom(old: Scenario['circuit'], data: z.infer<typeof stageData>): Scenario['circuit'] {
  if (old.kind === 'drawing') return drawingFrom(old, data);
  if (old.kind === 'extraction') return kept(old, { ...old, drivers: data.drivers ?? [] });
  if (old.kind === 'benchmark') return kept(old, { ...old, seed: data.seed ?? old.seed });
  return kept(old, { ...old, fixes: data.fixes ?? [], periods: data.periods });
}

function drawingFrom(old: Drawing, data: z.infer<typeof stageData>): Drawing {
  const byName = new Map<string, DrawnWire>(
    Object.entries(data.wires ?? {}).map(([name, each]) => [name, { ...each, name }]),
  );
  const wires = old.wires.flatMap((each) => (byName.has(each.name) ? [kept(each, byName.get(each.name) ?? each)] : []));
  wires.push(...[...byName.values()].filter(({ name }) => !old.wires.some((each) => each.name === name)));
  const removed = (name: string): boolean => !byName.has(name) && old.wires.some((each) => each.name === name);
  const pairs = new Map<string, Drawing['couplingOverrides'][number]>();
  const key = (names: readonly string[]): string => JSON.stringify(names.toSorted());
  const previous = new Map(old.couplingOverrides.map((each) => [key(each.wires), each.capacitanceFf]));
  for (const [a, others] of Object.entries(data.couplingFf ?? {})) {
    for (const [b, capacitanceFf] of Object.entries(others)) {
      // A change may name the pair the other way round, and then the old value is still there.
      const stale = pairs.has(key([a, b])) && previous.get(key([a, b])) === capacitanceFf;
      if (!stale && !removed(a) && !removed(b)) pairs.set(key([a, b]), { wires: [a, b], capacitanceFf });
    }
  }
  const sameCouplings =
    pairs.size === previous.size &&
    [...pairs].every(([pair, { capacitanceFf }]) => previous.get(pair) === capacitanceFf);
  const drawing = kept(old, {
    ...old,
    technology: data.technology ?? old.technology,
    clock: data.clock,
    wires,
    couplingOverrides: sameCouplings ? old.couplingOverrides : [...pairs.values()],
  });
  if (drawing !== old) checkDrawing(drawing);
  return drawing;
}
