import type { Command } from 'commander';
import { InputError } from '../../engine/circuit/problems';
import { parseQuantity } from '../../formats/text/quantity';
import { chosenScenario, inChosenCorner, type AnalysisOptions } from '../../package/input';
import type { PathReport } from '../../service/logic/paths/path-report';
import type { TruePaths } from '../../service/logic/paths/true-paths';
import { loadInput, withAnalysis, withInput, type InputOptions } from '../input';
import type { Io } from '../io';
import { logicSecondsOption } from '../logic';
import { listenerOf, printable, printJson, psCell, table } from '../output';

interface Options extends InputOptions, AnalysisOptions {
  readonly criticalFrom?: number;
  readonly logicSeconds: number;
  readonly json?: boolean;
}

const SECONDS = 10;

export function addTruePaths(program: Command, io: Io): void {
  withAnalysis(withInput(program.command('true-paths')))
    .description('the longest paths that the logic can take, with the neighbours that cannot slow them')
    .option('--critical-from <time>', 'count the paths that reach this (default: the longest nominal delay)', (text) =>
      parseQuantity(text, 'ps'),
    )
    .addOption(logicSecondsOption(SECONDS))
    .option('--json', 'print JSON')
    .action(async (files: string[], options: Options) => {
      if ((options.model ?? 'waveform') !== 'waveform')
        throw new InputError('True paths are always timed under --model waveform.');
      const listener = listenerOf(io);
      const scenario = chosenScenario(inChosenCorner(await loadInput(files, options, io), options, listener), options);
      listener.progress?.('Searching the paths');
      // Loading the solver would slow the start of every other command.
      const { searchTruePaths } = await import('../../service/logic/paths/true-paths');
      const result = await searchTruePaths(scenario, options.criticalFrom ?? null, 1000 * options.logicSeconds);
      listener.warn('The functional delay is no bound: it goes by final values, and a neighbour may glitch first.');
      if (!result.wholeLogic) listener.warn('The logic is over the size limit, so the functional delay may be lower.');
      if (!Object.values(result.delays).every(({ exact, countExact }) => exact && countExact)) {
        listener.warn('The search reached a limit: delays with ≤ may be lower, and counts with ≥ higher.');
      }
      if (options.json) printJson(io, forScripts(result));
      else io.out(readable(result));
    });
}

function forScripts({ specification, delays, paths, finished, wholeLogic }: TruePaths): object {
  return {
    criticalFromPs: specification,
    finished,
    wholeLogic,
    delays: Object.fromEntries(
      Object.entries(delays).map(([kind, { delay, ...rest }]) => [kind, { delayPs: delay, ...rest }]),
    ),
    paths: paths.map(({ verdict, blockedAt, vector, stages }) => ({
      verdict,
      blockedAt,
      vector,
      stages: stages.map(({ net, edge, nominal, topological, functional, neighbours }) => ({
        net,
        edge,
        nominalPs: nominal,
        topologicalPs: topological,
        functionalPs: functional,
        neighbours,
      })),
    })),
  };
}

function readable({ specification, delays, paths }: TruePaths): string {
  const rows = Object.entries(delays).map(([kind, { delay, exact, critical, countExact }]) => [
    kind,
    `${exact ? '' : '≤ '}${psCell(delay)}`,
    `${countExact ? '' : '≥ '}${critical}`,
  ]);
  const longest = (['true', 'false'] as const).flatMap(
    (verdict) => paths.find((path) => path.verdict === verdict) ?? [],
  );
  return [
    table(['Delay', 'Longest (ps)', `Paths from ${psCell(specification)} ps`], rows),
    ...longest.map(pathText),
  ].join('\n');
}

function pathText({ stages, blockedAt, vector }: PathReport): string {
  const rows = stages.map(({ net, edge, neighbours, nominal, topological, functional }) => [
    net,
    edge,
    neighbours.flatMap(({ name, mark }) => (mark === 'obedient' ? name : [])).join(' '),
    ...[nominal, topological, functional].map(psCell),
  ]);
  const heading =
    blockedAt === null
      ? `The longest true path found, with ${vector.map(({ name, value }) => `${name}=${Number(value)}`).join(' ')}:`
      : `A long false path, blocked at ${stages[blockedAt].net}:`;
  const headings = ['Net', 'Edge', 'Obedient neighbours', 'Nominal (ps)', 'Topological (ps)', 'Functional (ps)'];
  return `${printable(heading)}\n\n${table(headings, rows, 3)}`;
}
