/** The FILES and --example that every command takes, and the options that several share. */
import { readFileSync, statSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { Option, type Command } from 'commander';
import { ALL_SETTINGS } from '../engine/all-settings';
import { InputError } from '../engine/circuit/problems';
import { settingValue, type SettingValues } from '../engine/circuit/settings';
import { SCHEDULES } from '../engine/fixpoints/schedules';
import { DRIVER_MODELS } from '../engine/gates/driver-models';
import { WINDOW_MODELS } from '../engine/windows/models/models';
import { EXAMPLES } from '../examples/examples';
import { DEFAULT_SEED, MAX_SEED } from '../formats/benchmark/assumptions';
import type { SavedScenario } from '../formats/scenario/scenario';
import { checkFileSize, QUICK_UNZIP_BYTES, type RawFile } from '../formats/text/decode';
import { parseQuantity } from '../formats/text/quantity';
import { chosenScenario, type AnalysisOptions, type Input } from '../package/input';
import { open } from '../package/open';
import { chooseName } from '../package/suggest';
import { AUTO } from '../service/core/driver-choice';
import { sizeOf } from '../service/design/second-thread/thread';
import { withCornerOptions, type CornerOptions } from './corners';
import { withFoldersOpened } from './folders';
import type { Io } from './io';
import { listenerOf } from './output';

export { chosenScenario, type AnalysisOptions };

export interface InputOptions extends CornerOptions {
  readonly example?: string;
  readonly clock?: string;
  /** In ps. */
  readonly period?: number;
  readonly seed?: number;
  readonly fixes?: string;
}

/** Zipped, this is a design of about 30,000 nets. */
const LARGE_ZIPPED_BYTES = 12_000_000;

const CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'You have no permission to read this file.',
};

export function withInput(command: Command): Command {
  return withCornerOptions(command)
    .argument(
      '[files...]',
      'a scenario, an ISCAS netlist, a SPEF with a driver table, a SPEF with Verilog, Liberty and SDC (and any DEF, LEF, SPICE cells or fixes), or a run folder; in any order, plain or gzipped',
    )
    .option('--example <name>', 'a built-in example in place of the files')
    .option('--fixes <file>', 'fixes to apply to a routed design, as repair --out writes them')
    .option('--clock <port>', 'for a design with no SDC: its clock port, with --period')
    .option('--period <time>', "that clock's period, such as 10ns (a bare number is in ps)", (text: string) =>
      parseQuantity(text, 'ps'),
    )
    .option(
      '--seed <n>',
      `for an ISCAS netlist: the seed of its synthetic couplings (default: ${DEFAULT_SEED})`,
      parseSeed,
    );
}

function parseSeed(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= MAX_SEED) return Number(text);
  throw new InputError(`--seed takes a whole number from 0 to ${MAX_SEED}.`);
}

export function withAnalysis(command: Command): Command {
  return command
    .addOption(
      new Option('--model <id>', "the window model (default: the scenario's, or waveform)").choices(
        WINDOW_MODELS.map(({ id }) => id),
      ),
    )
    .addOption(
      new Option('--start <side>', "the fixpoint (default: the scenario's, or least)").choices(['least', 'greatest']),
    )
    .addOption(
      new Option('--schedule <id>', "the order of updates (default: the scenario's, or event-driven)").choices(
        SCHEDULES.map(({ id }) => id),
      ),
    )
    .addOption(
      new Option(
        '--driver-model <id>',
        "auto keeps real gates, linear makes each a ramp behind a resistor, and any other answers for one victim (default: the scenario's, or auto)",
      ).choices([AUTO, ...DRIVER_MODELS.map(({ id }) => id)]),
    )
    .option(
      '--reach <n>',
      'how many couplings away a net may be and still count (default: as far as matters)',
      parseReach,
    )
    .option(
      '--set <id=value>',
      `a method's setting, one of ${ALL_SETTINGS.map(({ id }) => id).join(', ')}; may be repeated`,
      addSetting,
    );
}

function parseReach(text: string): number {
  if (/^[1-9]\d{0,5}$/.test(text)) return Number(text);
  throw new InputError('--reach takes a whole number of couplings, from 1.');
}

function addSetting(text: string, settings: SettingValues = {}): SettingValues {
  const [typed, value = ''] = text.split('=');
  const ids = ALL_SETTINGS.map(({ id }) => id);
  const setting = ALL_SETTINGS[ids.indexOf(chooseName('setting', typed, ids))];
  return { ...settings, [setting.id]: settingValue(setting, { [setting.id]: parseQuantity(value, setting.unit) }) };
}

/**
 * Reads and opens the input, and prints its notices. With `analysis`, a large design's is got under way too.
 * With `isFinal` it keeps nothing for trying fixes.
 */
export function loadInput(
  paths: readonly string[],
  { example, corner = [], ...options }: InputOptions,
  io: Io,
  analysis?: AnalysisOptions,
  isFinal = false,
): Promise<Input> {
  if ((example === undefined) === (paths.length + corner.length === 0)) {
    const choice = 'a scenario file, a SPEF with a driver table or with Verilog, Liberty and SDC, or --example NAME';
    throw new InputError(example === undefined ? `Give ${choice}.` : 'Give either files or --example, not both.');
  }
  const files = withFoldersOpened(paths, io).map(readFile);
  const corners = corner.map(({ name, paths }) => ({ name, files: paths.map(readFile) }));
  const isLarge = sizeOf([...files, ...corners.flatMap((each) => each.files)]) > LARGE_ZIPPED_BYTES;
  if (isLarge) io.spareMemory?.();
  const saved = example === undefined ? undefined : exampleNamed(example);
  const fixes = options.fixes === undefined ? undefined : readFile(options.fixes);
  const host = { saved, unzipped, startThread: io.startThread, analysis, isFinal: isLarge && isFinal };
  return open(files, { ...options, corners, fixes }, listenerOf(io), host);
}

function exampleNamed(typed: string): SavedScenario {
  const names = EXAMPLES.map(({ name }) => name);
  return EXAMPLES[names.indexOf(chooseName('example', typed, names))].saved;
}

/** Node unzips several times faster than the reader, which is left to explain whatever fails here. */
function unzipped(file: RawFile): RawFile {
  try {
    // A gzip file ends with its unzipped size. One chunk that holds it all needs no copying.
    const stated = Buffer.from(file.bytes.subarray(-4)).readUInt32LE();
    const chunkSize = stated < QUICK_UNZIP_BYTES ? Math.max(stated + 1, 2 ** 16) : 2 ** 20;
    return { ...file, bytes: gunzipSync(file.bytes, { maxOutputLength: QUICK_UNZIP_BYTES, chunkSize }) };
  } catch {
    return file;
  }
}

export function readFile(path: string): RawFile {
  try {
    checkFileSize(path, statSync(path).size);
    return { name: path, bytes: readFileSync(path) };
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(CAUSES[code] ?? `The file cannot be read (${message}).`, { file: path });
  }
}
