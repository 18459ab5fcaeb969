import { Option, type Command } from 'commander';
import { InputError } from '../../engine/circuit/problems';
import { readBaseline } from '../../formats/report/baseline';
import { reportHtml } from '../../formats/report/html';
import { reportText } from '../../formats/report/text';
import type { AnalysisOptions } from '../../package/input';
import { report } from '../../package/report';
import { DEFAULT_PATHS, MOST_PATHS } from '../../service/design/timing-report';
import { loadInput, readFile, withAnalysis, withInput, type InputOptions } from '../input';
import type { Io } from '../io';
import { listenerOf, printJson } from '../output';

interface Options extends InputOptions, AnalysisOptions {
  readonly paths: number;
  readonly hold?: boolean;
  readonly format?: 'text' | 'json' | 'html';
  readonly baseline?: string;
  readonly json?: boolean;
}

export function addReport(program: Command, io: Io): void {
  withAnalysis(withInput(program.command('report')))
    .description("what crosstalk costs a routed design, and where: bottlenecks, and paths with each stage's crosstalk")
    .option('--paths <n>', 'how many of the worst endpoints get a path', parsePaths, DEFAULT_PATHS)
    .option('--hold', 'hold paths in place of setup paths')
    .option('--baseline <file>', "an earlier run's JSON report, to show what got better and worse")
    .addOption(
      new Option('--format <format>', 'text by default; html is one file with plots').choices(['text', 'json', 'html']),
    )
    .option('--json', 'print JSON')
    .action(async (paths: string[], options: Options) => {
      const { json, format = json ? 'json' : 'text' } = options;
      if (json && format !== 'json') throw new InputError(`Give either --json or --format ${format}, not both.`);
      const baseline = options.baseline === undefined ? undefined : readBaseline(readFile(options.baseline));
      const found = report(await loadInput(paths, options, io, options), { ...options, baseline }, listenerOf(io));
      if (format === 'json') printJson(io, found);
      else io.out(format === 'html' ? reportHtml(found) : reportText(found));
    });
}

export function parsePaths(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= MOST_PATHS) return Number(text);
  throw new InputError(`--paths takes a whole number from 0 to ${MOST_PATHS}.`);
}
