/** Scenarios as versioned JSON that a person can read and write. */
import type * as z from 'zod/mini';
import { clockFault } from '../../engine/circuit/drawing/check';
import { InputError, type Notice } from '../../engine/circuit/problems';
import { checkDriverRow } from '../driver-table/check';
import { clipped, someOf } from '../text/notices';
import { checkJsonSize } from './limits';
import { lineOfPath, syntaxFault, type KeyPath } from './locate';
import type { SavedScenario, Scenario, SourceFile } from './scenario';
import { FORMAT, scenarioFile, VERSION, type ScenarioFile } from './schema';
import { designOf, joined, split, storedDesign } from './stored-design';

const LINE_WIDTH = 120;

export function writeScenario({ scenario, view }: SavedScenario): string {
  const { circuit, ...rest } = scenario;
  return `${layOut({ format: FORMAT, version: VERSION, ...rest, view, circuit: storedCircuit(circuit) }, '')}\n`;
}

/** The files go last, after everything that a person might edit. */
function storedCircuit(circuit: Scenario['circuit']): object {
  if (circuit.kind === 'drawing') return circuit;
  if (circuit.kind === 'extraction') return { kind: circuit.kind, drivers: circuit.drivers, spef: split(circuit.spef) };
  if (circuit.kind === 'benchmark') return { kind: circuit.kind, seed: circuit.seed, netlist: split(circuit.netlist) };
  return storedDesign(circuit);
}

/** Indented JSON, with each small object on one line. */
export function layOut(value: unknown, indent: string): string {
  if (!isObject(value)) return JSON.stringify(value);
  const inner = `${indent}  `;
  const parts = Array.isArray(value)
    ? value.map((item) => layOut(item, inner))
    : Object.entries(value)
        .filter(([, item]) => item !== undefined)
        .map(([key, item]) => `${JSON.stringify(key)}: ${layOut(item, inner)}`);
  const width = parts.reduce((sum, part) => sum + part.length + 2, indent.length);
  if (width <= LINE_WIDTH) return Array.isArray(value) ? `[${parts.join(', ')}]` : `{ ${parts.join(', ')} }`;
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  return `${open}\n${inner}${parts.join(`,\n${inner}`)}\n${indent}${close}`;
}

export function readScenario(file: SourceFile): { saved: SavedScenario; notices: Notice[] } {
  const { data, notices } = readVersioned(file, scenarioFile, 'a scenario', FORMAT, VERSION);
  const { title, description, analysis, exclusive, view, circuit } = data;
  const scenario = {
    title: title ?? file.name.replace(/(\.json)?(\.gz)?$/i, ''),
    description,
    circuit: circuitOf(circuit, file),
    analysis,
    ...(exclusive && { exclusive }),
  };
  return { saved: { scenario, view }, notices };
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

export function parseJson({ name, text }: SourceFile): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const { line, found, afterComma } = syntaxFault(text);
    const cause =
      found === ''
        ? 'The file is cut off: the JSON ends too soon.'
        : `This is not valid JSON, at or just before: ${clipped(found)}${syntaxAdvice(found, afterComma)}`;
    throw new InputError(cause, { file: name, line });
  }
}

function syntaxAdvice(found: string, afterComma: boolean): string {
  if (afterComma && /^[\]}]/.test(found)) return ' (remove the comma after the last item)';
  if (/^(\/[/*]|#|```)/.test(found)) return ' (JSON has no comments or fences)';
  return /^['‘“”]/.test(found) ? ' (use plain double quotes)' : '';
}

/** JSON that names its format and version. `what` is the kind of file: "a scenario". */
export function readVersioned<Data extends object>(
  file: SourceFile,
  schema: z.ZodMiniType<Data>,
  what: string,
  format: string,
  version: number,
): { data: Data; notices: Notice[] } {
  checkJsonSize(file);
  const json = parseJson(file);
  if (!isObject(json) || json.format !== format) {
    throw new InputError(`This JSON is not ${what}: it lacks "format": "${format}".`, { file: file.name });
  }
  if (typeof json.version === 'number' && json.version > version) {
    const advice = `Update Crosstalk Explorer: this one reads version ${version}`;
    throw faultAt(file, ['version'], `${json.version} is a newer format. ${advice}`);
  }
  const result = schema.safeParse(json, { reportInput: true });
  if (result.success) return { data: result.data, notices: unknownKeyNotices(json, result.data, file) };
  const [issue] = result.error.issues;
  throw faultAt(file, issue.path, explain(issue));
}

export function pathText(path: KeyPath): string {
  return path
    .map((key, depth) => (typeof key === 'number' ? `[${key}]` : `${depth ? '.' : ''}${String(key)}`))
    .join('');
}

export function faultAt({ name, text }: SourceFile, path: KeyPath, cause: string): InputError {
  return new InputError(`${pathText(path)} ${cause}.`, { file: name, line: lineOfPath(text, path) });
}

const TYPE_NAMES: Record<string, string> = {
  int: 'a whole number',
  array: 'a list',
  tuple: 'a list',
  object: 'an object',
};

export function explain(issue: z.core.$ZodIssue): string {
  const { input } = issue;
  if (input === undefined) return 'is missing';
  const found = isObject(input) ? '' : `, not ${clipped(typeof input === 'string' ? `"${input}"` : String(input))}`;
  const oneOf = (values: readonly unknown[]): string =>
    `must be ${values.map((one) => JSON.stringify(one)).join(' or ')}`;
  switch (issue.code) {
    case 'invalid_type':
      return `must be ${TYPE_NAMES[issue.expected] ?? `a ${issue.expected}`}${found}`;
    case 'invalid_value':
      return oneOf(issue.values) + found;
    case 'invalid_union':
      return 'options' in issue && Array.isArray(issue.options) ? oneOf(issue.options) : 'is not a known kind';
    case 'too_small':
      if (typeof input !== 'number') return 'is too short';
      return input < 0 ? `is negative (${input})` : 'must be more than 0';
    case 'too_big':
      return 'is too large';
    default:
      return 'is not valid';
  }
}

function circuitOf(stored: ScenarioFile['circuit'], file: SourceFile): Scenario['circuit'] {
  if (stored.kind === 'drawing') {
    for (const [index, { name, input }] of stored.wires.entries()) {
      const fault = input.kind === 'storage' && clockFault(input, stored.clock);
      if (!fault) continue;
      const line = lineOfPath(file.text, ['circuit', 'wires', index, 'input', 'phase']);
      throw new InputError(`Wire "${name}" ${fault}.`, { file: file.name, line });
    }
    return { ...stored, wires: stored.wires.map((wire, index) => ({ ...wire, colour: wire.colour ?? index })) };
  }
  if (stored.kind === 'benchmark') return { ...stored, netlist: joined(stored.netlist) };
  if (stored.kind === 'design') return designOf(stored, (path, cause) => faultAt(file, path, cause));
  for (const [index, row] of stored.drivers.entries()) {
    try {
      checkDriverRow(row);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(error.message, {
        file: file.name,
        line: lineOfPath(file.text, ['circuit', 'drivers', index]),
      });
    }
  }
  return { ...stored, spef: joined(stored.spef) };
}

/** The schema drops the keys that it does not know, so they are the ones missing from its result. */
export function unknownKeys(given: unknown, kept: unknown, path: KeyPath): KeyPath[] {
  if (!isObject(given) || !isObject(kept)) return [];
  if (Array.isArray(given)) {
    return given.flatMap((item, index) => (isObject(item) ? unknownKeys(item, kept[index], [...path, index]) : []));
  }
  return Object.keys(given).flatMap((key) =>
    Object.hasOwn(kept, key) ? unknownKeys(given[key], kept[key], [...path, key]) : [[...path, key]],
  );
}

export function unknownKeyNotices(given: unknown, kept: object, { name, text }: SourceFile): Notice[] {
  const paths = unknownKeys(given, kept, []);
  if (paths.length === 0) return [];
  const message = `Unknown keys, ignored: ${someOf(paths.map(pathText))}.`;
  return [{ file: name, line: lineOfPath(text, paths[0]), message }];
}
