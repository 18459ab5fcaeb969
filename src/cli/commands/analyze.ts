import type { Command } from 'commander';
import { findModel } from '../../engine/windows/models/models';
import { countOf, formatPercent } from '../../formats/text/display';
import { analyze, rulesOf, type Analyzed } from '../../package/analyze';
import type { AnalysisOptions } from '../../package/input';
import type { LogicOptions } from '../../package/logic';
import type { DesignReport } from '../../service/design/report';
import { CIRCUIT_SECONDS } from '../../service/logic/true-noise/limits';
import type { AnalyzeReport } from '../../service/windows/analyze-report';
import type { CheckReport } from '../../service/windows/clocks/check-reports';
import { giveVerdict, readCheck, withCheck, type CheckFlags } from '../check';
import { designTables } from '../design-report';
import { loadInput, withAnalysis, withInput, type InputOptions } from '../input';
import type { Io } from '../io';
import { analyzeLogicText, withLogic } from '../logic';
import { marginTable } from '../margins';
import { listenerOf, printable, printJson, psCell, table } from '../output';
import { windowTable } from '../windows';

interface Options extends InputOptions, AnalysisOptions, CheckFlags, LogicOptions {
  readonly json?: boolean;
}

export function addAnalyze(program: Command, io: Io): void {
  withCheck(withLogic(withAnalysis(withInput(program.command('analyze'))), CIRCUIT_SECONDS))
    .description("the window iteration: every net's arrival windows, and setup and hold")
    .option('--json', 'print JSON')
    .action(async (paths: string[], options: Options) => {
      const { files, ...check } = readCheck(paths, options);
      const asked = { ...options, ...check };
      const report = await analyze(await loadInput(files, options, io, options, true), asked, listenerOf(io));
      const margins = report.nets.flatMap((net) =>
        net.marginAt ? { ...net, glitchMargin: net.glitchMargin ?? 0, marginAt: net.marginAt } : [],
      );
      if (options.json) printJson(io, report);
      else
        io.out(
          readable(report) +
            slotText(report) +
            analyzeLogicText(report) +
            (margins.length > 0 ? marginTable(margins) : ''),
        );
      const rules = rulesOf(asked);
      if (report.violations && report.coverage && rules) giveVerdict(io, report.violations, report.coverage, rules);
    });
}

function readable(report: AnalyzeReport | DesignReport): string {
  const { model, start, converged, iterations, nets, checks, driverModel } = report;
  const drivers = driverModel ? ` Driver model: ${printable(driverModel.title)}.` : '';
  const outcome = `${converged ? 'converged' : 'not converged'} after ${countOf(iterations, 'iteration')}`;
  const heading = `${countOf(nets.length, 'net')}, model ${model}${findModel(model).isBound ? '' : ' (no bound)'}, ${start} fixpoint: ${outcome}.${drivers}\n`;
  if ('endpoints' in report) return [heading, ...designTables(report)].join('\n');
  return [
    heading,
    windowTable(nets),
    ...(nets.some(({ anyTime }) => anyTime)
      ? ['* May switch at any time: its times are those of its timed edges, or else count from its own source.\n']
      : []),
    ...(checks.length > 0 ? [checkTable(checks), worstSlacks(report)] : []),
  ].join('\n');
}

function slotText({ slotNoise }: Analyzed): string {
  if (!slotNoise) return '';
  const { slotPs, limit, density, violations, continuousViolations } = slotNoise;
  const counts = `${violations} in slots of ${slotPs} ps (density ${formatPercent(density)}), ${continuousViolations} in continuous windows`;
  return `\nNets whose aggressors' peaks add up to over ${formatPercent(limit)} (no bound): ${counts}.\n`;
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
