import type { Command } from 'commander';
import { countOf } from '../../formats/display';
import type { Analysis } from '../../formats/scenario/scenario';
import type { AnalyzeReport } from '../../service/reports';
import { loadInput, withAnalysis, withInput, type InputOptions } from '../input';
import type { Io } from '../io';
import { printJson, psCell, table } from '../output';
import { analyze, windowTimes } from '../windows';

interface Options extends InputOptions, Partial<Analysis> {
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
  const rows = nets.map((net) => [net.anyTime ? `${net.name} *` : net.name, ...windowTimes(net).map(psCell)]);
  return [
    `${countOf(nets.length, 'net')}, model ${model}, ${start} fixpoint: ${outcome}.\n`,
    table(['Net', 'Rise early (ps)', 'Rise late (ps)', 'Fall early (ps)', 'Fall late (ps)'], rows),
    ...(nets.some(({ anyTime }) => anyTime)
      ? ['* May switch at any time: its times count from its own source.\n']
      : []),
  ].join('\n');
}
