import type { Command } from 'commander';
import { InputError } from '../../engine/circuit/problems';
import { countOf } from '../../formats/text/display';
import { fixpoints } from '../../package/fixpoints';
import type { AnalysisOptions } from '../../package/input';
import type { DesignFixpoints } from '../../service/design-fixpoints';
import type { FixpointsReport } from '../../service/fixpoints/report';
import { loadInput, withAnalysis, withInput, type InputOptions } from '../input';
import type { Io } from '../io';
import { listenerOf, printable, printJson, psCell, table } from '../output';
import { windowTable } from '../windows';

interface Options extends InputOptions, AnalysisOptions {
  readonly group?: string;
  readonly json?: boolean;
}

export function addFixpoints(program: Command, io: Io): void {
  withAnalysis(withInput(program.command('fixpoints')))
    .description('every self-consistent set of windows, least first and greatest last')
    .option('--group <n>', 'for a routed design: print the fixpoints of this group of nets')
    .option('--json', 'print JSON')
    .action(async (paths: string[], options: Options) => {
      const input = await loadInput(paths, options, io, options);
      const report = fixpoints(input, options, listenerOf(io));
      const chosen: Report = options.group === undefined ? report : groupOf(report, options.group);
      if (options.json) printJson(io, chosen);
      else
        io.out(
          isDesign(chosen) ? designText(chosen) : readable(chosen, chosen === report ? 'the circuit' : 'the group'),
        );
    });
}

type Report = FixpointsReport | DesignFixpoints;

function isDesign(report: Report): report is DesignFixpoints {
  return 'groups' in report;
}

function groupOf(report: Report, typed: string): FixpointsReport {
  if (!isDesign(report)) throw new InputError('--group needs a routed design.');
  const groups = report.groups.filter((group) => group.fixpoints);
  const { complete = false, partial = null, fixpoints: all } = groups[Number(typed) - 1] ?? {};
  if (all) return { model: report.model, complete, partial, fixpoints: all };
  throw new InputError(
    groups.length > 0
      ? `--group takes a number from 1 to ${groups.length}.`
      : 'Under this model the design has no group of nets that differ.',
  );
}

const NAMED_NETS = 4;

function designText({ model, differing, groups, slacks, complete }: DesignFixpoints): string {
  if (differing.length === 0 && groups.length === 0) {
    return `Under model ${model} both bounds lead to the same windows${complete ? ': the design has exactly 1 fixpoint' : ''}.\n`;
  }
  const widest =
    differing.length > 0 ? `, most on ${printable(differing[0].net)} (${psCell(differing[0].gapPs)} ps)` : '';
  const rows = groups.map(({ nets, gapPs, followers, fixpoints: all, complete: whole }, k) => [
    String(k + 1),
    nets.slice(0, NAMED_NETS).join(' ') + (nets.length > NAMED_NETS ? ` and ${nets.length - NAMED_NETS} more` : ''),
    psCell(gapPs),
    String(followers),
    all ? `${whole ? '' : '≥ '}${all.length}` : '-',
  ]);
  const ends = Object.entries(slacks ?? {}).map(([start, each]) => [
    start,
    psCell(each.worstSetupSlackPs),
    psCell(each.worstHoldSlackPs),
  ]);
  return [
    `Under model ${model} the least and the greatest fixpoint differ on ${countOf(differing.length, 'net')}${widest}.\n`,
    ...(slacks ? [table(['Fixpoint', 'Setup slack (ps)', 'Hold slack (ps)'], ends)] : []),
    table(['Group', 'Nets', 'Apart (ps)', 'Followers', 'Fixpoints'], rows, 2),
    'Each group chooses among its fixpoints independently of the others. --group N prints one group’s.\n',
  ].join('\n');
}

function readable({ model, complete, fixpoints }: FixpointsReport, subject: string): string {
  const blocks = fixpoints.map(({ active, nets }, index) => {
    const couplings = active.length > 0 ? `, with ${active.map((pair) => pair.join('–')).join(', ')} active` : '';
    return `Fixpoint ${index + 1}${couplings}\n${windowTable(nets)}`;
  });
  const count = `${complete ? 'exactly' : 'at least'} ${countOf(fixpoints.length, 'fixpoint')}`;
  return [`Under model ${model} ${subject} has ${count}.\n`, ...blocks].join('\n');
}
