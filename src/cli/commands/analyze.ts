import type { Command } from 'commander';
import { countOf } from '../../formats/display';
import type { AnalyzeReport } from '../../service/reports';
import { loadInput, withAnalysis, withInput, type AnalysisOptions, type InputOptions } from '../input';
import type { Io } from '../io';
import { printJson } from '../output';
import { analyze, windowTable } from '../windows';

interface Options extends InputOptions, AnalysisOptions {
  readonly json?: boolean;
}

export function addAnalyze(program: Command, io: Io): void {
  withAnalysis(withInput(program.command('analyze')))
    .description("the window iteration: every net's arrival windows")
    .option('--json', 'print JSON')
    .action((paths: string[], options: Options) => {
      const report = analyze(loadInput(paths, options, io), options, io);
      if (options.json) printJson(io, report);
      else io.out(readable(report));
    });
}

function readable({ model, start, converged, iterations, nets }: AnalyzeReport): string {
  const outcome = `${converged ? 'converged' : 'not converged'} after ${countOf(iterations, 'iteration')}`;
  return [
    `${countOf(nets.length, 'net')}, model ${model}, ${start} fixpoint: ${outcome}.\n`,
    windowTable(nets),
    ...(nets.some(({ anyTime }) => anyTime)
      ? ['* May switch at any time: its times count from its own source.\n']
      : []),
  ].join('\n');
}
