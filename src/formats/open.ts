/** Turns whatever files a user brings, in any order, into a scenario. */
import { InputError, type Notice } from '../engine/circuit/problems';
import { compileCircuit } from './compile';
import { COLUMNS } from './driver-table/columns';
import { isDriverTable, readDriverTable } from './driver-table/read';
import { parasiticsOf } from './extraction';
import { readScenario } from './scenario/file';
import {
  DEFAULT_ANALYSIS,
  DEFAULT_VIEW,
  type SavedScenario,
  type Scenario,
  type SourceFile,
} from './scenario/scenario';
import { isSpef } from './spef/read';
import { decodeFile, type RawFile } from './text';

export interface Opened {
  readonly saved: SavedScenario;
  readonly notices: Notice[];
  /** The files changed the current scenario rather than replacing it, so its view still applies. */
  readonly amends?: boolean;
}

/** By content, never by name. The first that matches wins. JSON under a comment counts, to get a located error. */
const KINDS = [
  {
    kind: 'scenario',
    matches: (text: string): boolean => /^\s*(\{|(\/[/*]|```)[^{]*\{\s*")/.test(text.slice(0, 1000)),
  },
  { kind: 'SPEF', matches: isSpef },
  { kind: 'driver table', matches: isDriverTable },
] as const;

type FilesByKind = Partial<Record<(typeof KINDS)[number]['kind'], SourceFile>>;

/**
 * A scenario or a SPEF, each with an optional driver table. A table alone replaces the drivers of `current`.
 * The result is known to compile, so a bad file throws before the caller replaces anything.
 */
export function openFiles(files: readonly RawFile[], current?: Scenario): Opened {
  const { scenario, SPEF: spef, 'driver table': table } = sortByKind(files);
  if (scenario && spef) {
    throw new InputError(`Open either the scenario ${scenario.name} or the SPEF ${spef.name}, not both.`);
  }
  const base = scenario ? readScenario(scenario) : spef ? fromSpef(spef) : current && unviewed(current);
  const opened = table ? withTable(base, table) : (scenario ?? spef) && base;
  if (!opened) throw new InputError('Give a scenario file, or a SPEF with an optional driver table.');
  try {
    return {
      saved: opened.saved,
      amends: !scenario && !spef,
      notices: [...opened.notices, ...compileCircuit(opened.saved.scenario.circuit).notices],
    };
  } catch (error) {
    throw scenario && error instanceof InputError ? new InputError(error.message, { file: scenario.name }) : error;
  }
}

function sortByKind(files: readonly RawFile[]): FilesByKind {
  const sorted: FilesByKind = {};
  for (const raw of files) {
    const file = decodeFile(raw);
    const place = { file: file.name };
    if (!/\S/.test(file.text)) throw new InputError('The file is empty.', place);
    const kind = KINDS.find(({ matches }) => matches(file.text))?.kind;
    if (!kind) {
      const kinds = `a scenario (JSON), a SPEF (which starts with *SPEF) or a driver table (${COLUMNS.join(',')})`;
      throw new InputError(`This is not ${kinds}.`, place);
    }
    const earlier = sorted[kind];
    if (earlier) throw new InputError(`This is a second ${kind}, after ${earlier.name}. Open one at a time.`, place);
    sorted[kind] = file;
  }
  return sorted;
}

function unviewed(scenario: Scenario): Opened {
  return { saved: { scenario, view: DEFAULT_VIEW }, notices: [] };
}

function fromSpef(spef: SourceFile): Opened {
  const title = parasiticsOf(spef).design || spef.name;
  const circuit = { kind: 'extraction', spef, drivers: [] } as const;
  return unviewed({ title, description: '', circuit, analysis: DEFAULT_ANALYSIS });
}

function withTable(base: Opened | undefined, table: SourceFile): Opened {
  const circuit = base?.saved.scenario.circuit;
  if (!base || circuit?.kind !== 'extraction') {
    throw new InputError('A driver table needs its SPEF. Open the two files together.', { file: table.name });
  }
  const { rows, notices } = readDriverTable(table);
  const scenario = { ...base.saved.scenario, circuit: { ...circuit, drivers: rows } };
  return { saved: { ...base.saved, scenario }, notices: [...base.notices, ...notices] };
}
