/** What the commands that print every net's windows have in common. */
import { countOf } from '../formats/display';
import { analyzeReport, type AnalyzeReport, type NetReport } from '../service/reports';
import { chosenAnalysis, type AnalysisOptions, type Input } from './input';
import type { Io } from './io';
import { printNotices, psCell, table } from './output';

/** Warns if the result is no fixpoint. */
export function analyze(input: Input, options: AnalysisOptions, io: Io): AnalyzeReport {
  const report = analyzeReport(input.circuit, chosenAnalysis(input, options));
  if (!report.converged) {
    const message = `The windows did not converge after ${countOf(report.iterations, 'iteration')} (${report.status}).`;
    printNotices(io, [{ message }]);
  }
  return report;
}

/** Rise early and late, then fall early and late. Null for an edge that never happens. */
export function windowTimes({ rise, fall }: NetReport): (number | null)[] {
  return [rise, fall].flatMap((edge) => [edge?.earlyPs ?? null, edge?.latePs ?? null]);
}

export function windowTable(nets: readonly NetReport[]): string {
  const rows = nets.map((net) => [net.anyTime ? `${net.name} *` : net.name, ...windowTimes(net).map(psCell)]);
  return table(['Net', 'Rise early (ps)', 'Rise late (ps)', 'Fall early (ps)', 'Fall late (ps)'], rows);
}
