import { Option, type Command } from 'commander';
import { InputError } from '../../engine/circuit/problems';
import { writeCsv } from '../../formats/csv';
import type { Analysis, View } from '../../formats/scenario/scenario';
import { spiceDeck } from '../../service/deck';
import { chooseVictim } from '../../service/solve';
import {
  chosenAnalysis,
  chosenNet,
  loadInput,
  withAnalysis,
  withInput,
  type Input,
  type AnalysisOptions,
  type InputOptions,
} from '../input';
import type { Io } from '../io';
import { chooseName } from '../suggest';
import { analyze, windowTimes } from '../windows';

interface Options extends InputOptions, AnalysisOptions {
  readonly format: keyof typeof WRITERS;
  readonly net?: string;
  readonly pin?: string;
  readonly effect?: View['effect'];
}

const WRITERS = { spice, csv };

export function addExport(program: Command, io: Io): void {
  withAnalysis(withInput(program.command('export')))
    .description("write a SPICE deck of one net's worst alignment, or a CSV of every net's windows")
    .addOption(new Option('--format <format>', 'what to write').choices(Object.keys(WRITERS)).makeOptionMandatory())
    .option('--net <name>', "spice: the victim (default: the scenario's, or the most coupled); csv: only this row")
    .option('--pin <pin>', 'spice: the sink to measure (default: the worst)')
    .addOption(
      new Option('--effect <effect>', 'spice: what to measure (default: slowdown)').choices([
        'slowdown',
        'speedup',
        'glitch',
      ]),
    )
    .action((paths: string[], options: Options) =>
      io.out(WRITERS[options.format](loadInput(paths, options, io), options, io)),
    );
}

function spice(input: Input, options: Options): string {
  const { circuit, view } = input;
  const named = options.net === undefined ? view.victim : chosenNet(circuit, options.net);
  const pins = circuit.nets.at(chooseVictim(circuit, named))?.sinks.map(({ pin }) => pin) ?? [];
  const sink = options.pin === undefined ? null : chooseName('sink', options.pin, pins);
  const focus = { victim: named, sink, edge: null, effect: options.effect ?? 'slowdown' };
  return spiceDeck(circuit, chosenAnalysis(input, options), { ...view, ...focus });
}

function csv(input: Input, options: Options, io: Io): string {
  if ((options.pin ?? options.effect) !== undefined) throw new InputError('--pin and --effect are for --format spice.');
  const only = options.net === undefined ? undefined : chosenNet(input.circuit, options.net);
  const rounded = (ps: number | null): number | string | null =>
    ps === null ? null : Number.isFinite(ps) ? Number(ps.toFixed(3)) : 'unbounded';
  const rows = analyze(input, options, io)
    .nets.filter(({ name }) => only === undefined || name === only)
    .map((net) => [net.name, ...windowTimes(net).map(rounded), net.anyTime ? 'yes' : 'no']);
  return writeCsv([['net', 'rise_early_ps', 'rise_late_ps', 'fall_early_ps', 'fall_late_ps', 'any_time'], ...rows]);
}
