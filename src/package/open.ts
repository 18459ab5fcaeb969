/** From files to a circuit that is known to compile. */
import { describe, InputError } from '../engine/circuit/problems';
import { withFixesFile } from '../formats/fixes/apply';
import { sortCorners } from '../formats/opening/corner-files';
import { forgetSteps } from '../formats/opening/design';
import { sortByKind, type FilesByKind } from '../formats/opening/file-kinds';
import { NO_CONSTRAINTS } from '../formats/opening/open-design';
import { cornerDesigns, cornersOf, everyCorner, withCorners } from '../formats/scenario/corners';
import { writeScenario } from '../formats/scenario/file';
import type { SavedScenario, Scenario } from '../formats/scenario/scenario';
import { decodeFile, type RawFile } from '../formats/text/decode';
import { compiled } from '../service/core/compiled';
import { openSharing, solveSharing } from '../service/design/second-thread/share';
import { sizeOf, withThread, type StartThread } from '../service/design/second-thread/thread';
import { chosenScenario, type AnalysisOptions, type Input } from './input';
import type { Listener } from './listener';
import { chooseName } from './suggest';

interface OpenOptions {
  readonly clock?: string;
  /** In ps. */
  readonly period?: number;
  readonly seed?: number;
  readonly corners?: readonly { readonly name: string; readonly files: readonly RawFile[] }[];
  readonly onlyCorner?: string;
  readonly fixes?: RawFile;
}

/** What the command line has, and a bundle has not. */
interface Host {
  /** An example, in place of files. */
  readonly saved?: SavedScenario;
  readonly unzipped?: (file: RawFile) => RawFile;
  readonly startThread?: StartThread;
  /** The analysis to come, which the thread gets under way. */
  readonly analysis?: AnalysisOptions;
  /** No fix will be tried, and memory is short. */
  readonly isFinal?: boolean;
}

/** With an `analysis` to come, `files` is emptied as it is read, which frees the bytes. */
export async function open(
  files: RawFile[],
  { clock: port, period: periodPs, seed, corners: own = [], onlyCorner, fixes }: OpenOptions,
  { warn, progress }: Listener,
  { saved: given, unzipped = (file) => file, startThread, analysis, isFinal }: Host = {},
): Promise<Input> {
  if ((port === undefined) !== (periodPs === undefined)) throw new InputError('Give --clock and --period together.');
  const clock = port === undefined || periodPs === undefined ? null : { port, periodPs };
  return withThread(sizeOf([...files, ...own.flatMap((each) => each.files)]), startThread, async (thread) => {
    const corners = sortCorners(own.map((each) => ({ ...each, files: each.files.map(unzipped) })));
    const read = (): FilesByKind => sortByKind((analysis ? files.splice(0) : files).map(unzipped));
    const { saved, notices } = given
      ? { saved: given, notices: [] }
      : await openSharing(thread, read(), undefined, { clock, corners, progress });
    for (const text of [...notices.map(describe), ...clockWarnings(saved.scenario, clock !== null)]) warn(text);
    const scenario = withFixes(narrowed(saved.scenario, onlyCorner), fixes, warn);
    const input = { ...saved, scenario, files, circuit: compiled(scenario).circuit };
    if (isFinal && scenario.circuit.kind === 'design') {
      // Each corner is compiled while the steps that they share are still known.
      everyCorner(scenario).forEach((corner) => compiled(corner));
      cornerDesigns(scenario.circuit).forEach(forgetSteps);
    }
    if (analysis) for (const each of everyCorner(chosenScenario(input, analysis))) await solveSharing(thread, each);
    return seed === undefined ? input : reseeded(input, seed, warn);
  });
}

function narrowed(scenario: Scenario, typed: string | undefined): Scenario {
  if (typed === undefined) return scenario;
  const [{ circuit, analysis }, corners] = [scenario, cornersOf(scenario)];
  if (circuit.kind !== 'design' || !corners) throw new InputError('--only-corner needs a design with corners.');
  const names = corners.map(({ name }) => name);
  const corner = corners[names.indexOf(chooseName('corner', typed, names))];
  return { ...scenario, circuit: withCorners(circuit, [corner]), analysis: { ...analysis, corner: corner.name } };
}

function withFixes(scenario: Scenario, file: RawFile | undefined, warn: Listener['warn']): Scenario {
  if (!file) return scenario;
  if (scenario.circuit.kind !== 'design')
    throw new InputError('Fixes need a routed design: give Verilog and Liberty with the SPEF.', { file: file.name });
  const { design, notices } = withFixesFile(scenario.circuit, decodeFile(file));
  for (const notice of notices) warn(describe(notice));
  return { ...scenario, circuit: design };
}

/** Its file becomes a scenario, since the netlist alone does not carry the seed. */
function reseeded(input: Input, seed: number, warn: Listener['warn']): Input {
  const { circuit } = input.scenario;
  if (circuit.kind !== 'benchmark') {
    warn('--seed is for an ISCAS netlist.');
    return input;
  }
  const saved = { scenario: { ...input.scenario, circuit: { ...circuit, seed } }, view: input.view };
  const file = { name: `${circuit.netlist.name}.json`, bytes: new TextEncoder().encode(writeScenario(saved)) };
  return { ...saved, files: [file], circuit: compiled(saved.scenario).circuit };
}

function clockWarnings({ circuit }: Scenario, clockGiven: boolean): string[] {
  if (circuit.kind !== 'design') return clockGiven ? ['--clock and --period are for a routed design.'] : [];
  if (!circuit.sdc.includes(NO_CONSTRAINTS)) return [];
  return ['With no SDC there is no clock, and no slack. Give an SDC, or --clock PORT --period TIME.'];
}
