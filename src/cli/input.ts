/** The FILES and --example that every command takes, and the options that several share. */
import { readFileSync, statSync } from 'node:fs';
import { Option, type Command } from 'commander';
import type { Circuit } from '../engine/circuit/circuit';
import { InputError } from '../engine/circuit/problems';
import { settingValue, type SettingValues } from '../engine/circuit/settings';
import { SCHEDULES } from '../engine/timing/schedules';
import { parseQuantity } from '../formats/quantity';
import { ALL_SETTINGS } from '../service/catalogue';
import { WINDOW_MODELS } from '../engine/timing/models/models';
import { EXAMPLES } from '../examples/examples';
import { compileCircuit } from '../formats/compile';
import { openFiles } from '../formats/open';
import type { Analysis, SavedScenario } from '../formats/scenario/scenario';
import { checkFileSize, type RawFile } from '../formats/text';
import type { Io } from './io';
import { printNotices } from './output';
import { chooseName } from './suggest';

export interface InputOptions {
  readonly example?: string;
}

export interface AnalysisOptions extends Partial<Omit<Analysis, 'settings'>> {
  readonly set?: SettingValues;
}

export interface Input extends SavedScenario {
  readonly circuit: Circuit;
  readonly files: readonly RawFile[];
}

const CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'You have no permission to read this file.',
};

export function withInput(command: Command): Command {
  return command
    .argument('[files...]', 'a scenario, or a SPEF with a driver table; in any order, plain or gzipped')
    .option('--example <name>', 'a built-in example in place of the files');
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
    .option(
      '--set <id=value>',
      `a method's setting, such as ${ALL_SETTINGS.map(({ id }) => id).join(', ')}; may be repeated`,
      addSetting,
    );
}

function addSetting(text: string, settings: SettingValues = {}): SettingValues {
  const [typed, value = ''] = text.split('=');
  const ids = ALL_SETTINGS.map(({ id }) => id);
  const setting = ALL_SETTINGS[ids.indexOf(chooseName('setting', typed, ids))];
  return { ...settings, [setting.id]: settingValue(setting, { [setting.id]: parseQuantity(value, setting.unit) }) };
}

export function chosenAnalysis({ scenario: { analysis } }: Input, options: AnalysisOptions): Analysis {
  const { model = analysis.model, start = analysis.start, schedule = analysis.schedule } = options;
  return { ...analysis, model, start, schedule, settings: { ...analysis.settings, ...options.set } };
}

export function chosenNet({ nets }: Circuit, typed: string): string {
  return chooseName(
    'net',
    typed,
    nets.map(({ name }) => name),
  );
}

/** Reads and validates the input, and prints its notices. */
export function loadInput(paths: readonly string[], { example }: InputOptions, io: Io): Input {
  if ((example === undefined) === (paths.length === 0)) {
    const choice = 'a scenario file, a SPEF with a driver table, or --example NAME';
    throw new InputError(example === undefined ? `Give ${choice}.` : 'Give either files or --example, not both.');
  }
  const files = paths.map(readFile);
  const { saved, notices } = example === undefined ? openFiles(files) : { saved: exampleNamed(example), notices: [] };
  printNotices(io, notices);
  return { ...saved, files, circuit: compileCircuit(saved.scenario.circuit).circuit };
}

function exampleNamed(typed: string): SavedScenario {
  const names = EXAMPLES.map(({ name }) => name);
  return EXAMPLES[names.indexOf(chooseName('example', typed, names))].saved;
}

function readFile(path: string): RawFile {
  try {
    checkFileSize(path, statSync(path).size);
    return { name: path, bytes: readFileSync(path) };
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(CAUSES[code] ?? `The file cannot be read (${message}).`, { file: path });
  }
}
