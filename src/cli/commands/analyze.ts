import type { Command } from 'commander';
import { countOf } from '../../formats/display';
import type { CheckReport } from '../../service/clocks/check-reports';
import type { AnalyzeReport } from '../../service/reports';
import { loadInput, withAnalysis, withInput, type AnalysisOptions, type InputOptions } from '../input';
import type { Io } from '../io';
import { printJson, psCell, table } from '../output';
import { analyze, windowTable } from '../windows';

interface Options extends InputOptions, AnalysisOptions {
  readonly json?: boolean;
}

export function addAnalyze(program: Command, io: Io): void {
  withAnalysis(withInput(program.command('analyze')))
    .description("the window iteration: every net's arrival windows, and setup and hold")
    .option('--json', 'print JSON')
    .action((paths: string[], options: Options) => {
      const report = analyze(loadInput(paths, options, io), options, io);
      if (options.json) printJson(io, report);
      else io.out(readable(report));
    });
}

function readable(report: AnalyzeReport): string {
  const { model, start, converged, iterations, nets, checks } = report;
  const outcome = `${converged ? 'converged' : 'not converged'} after ${countOf(iterations, 'iteration')}`;
  return [
    `${countOf(nets.length, 'net')}, model ${model}, ${start} fixpoint: ${outcome}.\n`,
    windowTable(nets),
    ...(nets.some(({ anyTime }) => anyTime)
      ? ['* May switch at any time: its times count from its own source.\n']
      : []),
    ...(checks.length > 0 ? [checkTable(checks), worstSlacks(report)] : []),
  ].join('\n');
}

function resultOf({ setupSlackPs, holdSlackPs, runaway }: CheckReport): string {
  if (runaway) return 'fails setup: its loop borrows more each cycle';
  const failed = [...(setupSlackPs < 0 ? ['setup'] : []), ...(holdSlackPs < 0 ? ['hold'] : [])];
  return failed.length > 0 ? `fails ${failed.join(' and ')}` : 'passes';
}

function checkTable(checks: readonly CheckReport[]): string {
  const rows = checks.map((check) => [
    check.net,
    `${check.element} on ${check.phase}`,
    resultOf(check),
    ...[check.borrowedPs, check.setupSlackPs, check.holdSlackPs].map(psCell),
  ]);
  return table(['Net', 'Driver', 'Result', 'Borrowed (ps)', 'Setup slack (ps)', 'Hold slack (ps)'], rows, 3);
}

function worstSlacks({ worstSetupSlackPs, worstHoldSlackPs }: AnalyzeReport): string {
  return `Worst slack (ps): setup ${psCell(worstSetupSlackPs)}, hold ${psCell(worstHoldSlackPs)}.\n`;
}
