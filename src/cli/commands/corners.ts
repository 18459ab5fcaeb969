import { Option, type Command } from 'commander';
import { DEFAULT_VIEW, type Scenario } from '../../formats/scenario/scenario';
import { chosenNet, chosenScenario, inChosenCorner, type AnalysisOptions } from '../../package/input';
import { chooseName } from '../../package/suggest';
import { findNet } from '../../service/core/solve';
import { corners, type Goal } from '../../service/variation/corners/corners';
import { extractedCorners } from '../../service/variation/corners/extracted';
import { DEFAULT_RANGES } from '../../engine/variation/corners/space';
import { loadInput, withAnalysis, withInput, type InputOptions } from '../input';
import type { Io } from '../io';
import { printable, printJson, psCell, table } from '../output';

interface Options extends InputOptions, AnalysisOptions {
  readonly net: string;
  readonly pin?: string;
  readonly goal: Goal;
  readonly json?: boolean;
}

const WAYS = { exact: 'With aggressors', elmore: 'Elmore search', blind: 'Ignoring aggressors' };
type Way = keyof typeof WAYS;

interface Row {
  readonly name: string;
  readonly couplingFf: number;
  readonly quietPs: number;
  readonly noisyPs: number;
}

interface CornersReport {
  readonly net: string;
  readonly goal: Goal;
  readonly pin: string;
  readonly corners: readonly Row[];
  readonly found: Readonly<Record<Way, number>>;
}

export function addCorners(program: Command, io: Io): void {
  withAnalysis(withInput(program.command('corners')))
    .description(
      "the wire corner in which one net is fastest or slowest: among a design's SPEFs, or over a drawing's cross-sections",
    )
    .requiredOption('--net <name>', 'the victim')
    .option('--pin <pin>', 'one of its sinks (default: the one that crosstalk moves most)')
    .addOption(
      new Option('--goal <goal>', 'the fastest corner, or the slowest').choices(['best', 'worst']).default('best'),
    )
    .option('--json', 'print JSON')
    .action(async (paths: string[], options: Options) => {
      const input = inChosenCorner(await loadInput(paths, options, io, options), options);
      const net = chosenNet(input.circuit, options.net);
      const pins = input.circuit.nets[findNet(input.circuit, net)].sinks.map(({ pin }) => pin);
      const sink = options.pin === undefined ? null : chooseName('sink', options.pin, pins);
      const report = study(chosenScenario(input, options), net, sink, options.goal);
      if (options.json) printJson(io, report);
      else io.out(readable(report));
    });
}

function study(scenario: Scenario, net: string, sink: string | null, goal: Goal): CornersReport {
  const view = { ...DEFAULT_VIEW, victim: net, sink };
  if (scenario.circuit.kind !== 'drawing') return extractedCorners(scenario, view, goal);
  const { pin, found } = corners(scenario, view, goal, DEFAULT_RANGES);
  const rows = [found.exact, found.elmore, found.blind].map(({ nm, couplingFf, quiet, noisy }) => ({
    name: `W ${nm.width.toFixed(0)}, T ${nm.thickness.toFixed(0)}, H ${nm.height.toFixed(0)} nm`,
    nm,
    couplingFf,
    quietPs: quiet,
    noisyPs: noisy,
  }));
  return { net, goal, pin, corners: rows, found: { exact: 0, elmore: 1, blind: 2 } };
}

function readable({ net, pin, goal, corners: all, found }: CornersReport): string {
  const rows = all.map(({ name, couplingFf, quietPs, noisyPs }, k) => [
    name,
    Object.entries(WAYS)
      .flatMap(([way, title]) => (found[way as Way] === k ? title : []))
      .join('; '),
    ...[couplingFf, quietPs, noisyPs].map(psCell),
  ]);
  const heading = `Net ${printable(net)} at ${printable(pin)}. Aggressors switch at their worst moment, whatever their windows.`;
  const picked = `${goal === 'best' ? 'Fastest' : 'Slowest'} by`;
  return `${heading}\n\n${table(['Corner', picked, 'Coupling (fF)', 'Quiet (ps)', 'Switching (ps)'], rows, 2)}`;
}
