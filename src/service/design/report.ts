/** What `analyze` says about a routed design. */
import { cornersOf, everyCorner } from '../../formats/scenario/corners';
import type { Scenario } from '../../formats/scenario/scenario';
import { sortNotices } from '../../formats/text/verdict-notices';
import { driverReport } from '../core/driver-choice';
import { netReports, type AnalyzeReport, type NetReport } from '../windows/analyze-report';
import { analysedDesign } from './analysed';
import { designNotices, groupsOf, leastBy, slacksIn, worstSlacks, type SlacksOverCorners } from './corners';
import { figuresOf, type NetFigures } from './net-table';

export interface DesignReport extends AnalyzeReport, SlacksOverCorners {
  readonly nets: readonly (NetReport & NetFigures & { readonly slowdownCorner?: string })[];
  /** What was ignored or assumed in any corner, and could change a verdict. */
  readonly verdictNotices: readonly string[];
  /** With crosstalk. A slack is null where nothing constrains it. */
  readonly endpoints: readonly {
    readonly pin: string;
    readonly net: string;
    readonly setupSlackPs: number | null;
    readonly holdSlackPs: number | null;
    readonly setupCorner?: string;
    readonly holdCorner?: string;
  }[];
}

/** The worst of each figure over the corners. A window spans those of all. */
export function designReport(scenario: Scenario): DesignReport {
  if (!cornersOf(scenario)) return cornerReport(scenario);
  const reports = everyCorner(scenario).map((each) => ({ corner: each.analysis.corner, report: cornerReport(each) }));
  const nets = reports.flatMap(({ corner, report }) => report.nets.map((net) => ({ ...net, slowdownCorner: corner })));
  const endpoints = reports.flatMap(({ corner, report }) => report.endpoints.map((each) => ({ ...each, corner })));
  return {
    ...leastBy(reports, ({ report }) => (report.converged ? -report.iterations : -Infinity)).report,
    ...worstSlacks(scenario),
    nets: groupsOf(nets, ({ name }) => name).map((group) => ({
      ...leastBy(group, ({ slowdownPs }) => -slowdownPs),
      rise: span(group.map(({ rise }) => rise)),
      fall: span(group.map(({ fall }) => fall)),
      ...(group.some(({ anyTime }) => anyTime) && { anyTime: true }),
      speedupPs: Math.min(...group.map(({ speedupPs }) => speedupPs)),
      slackPs: leastBy(group, ({ slackPs }) => slackPs).slackPs,
    })),
    endpoints: groupsOf(endpoints, ({ pin }) => pin).map((group) => {
      const { pin, net, setupSlackPs, corner: setupCorner } = leastBy(group, (each) => each.setupSlackPs);
      const { holdSlackPs, corner: holdCorner } = leastBy(group, (each) => each.holdSlackPs);
      return { pin, net, setupSlackPs, holdSlackPs, setupCorner, holdCorner };
    }),
  };
}

function span(windows: readonly NetReport['rise'][]): NetReport['rise'] {
  return windows.reduce((a, b) =>
    a && b ? { earlyPs: Math.min(a.earlyPs, b.earlyPs), latePs: Math.max(a.latePs, b.latePs) } : (a ?? b),
  );
}

/** Of the corner in view alone. */
export function cornerReport(scenario: Scenario): DesignReport {
  const analysed = analysedDesign(scenario);
  const { circuit, outcome, slack } = analysed;
  const { status, iterations, updates, arrivals } = outcome;
  return {
    model: scenario.analysis.model,
    ...driverReport(circuit),
    start: scenario.analysis.start,
    status,
    converged: status === 'converged',
    iterations,
    updates,
    ...slacksIn(scenario),
    verdictNotices: sortNotices(designNotices(scenario)).verdict,
    nets: netReports(circuit, arrivals).map((report, net) => Object.assign(report, figuresOf(analysed, net))),
    endpoints: slack.endpoints.map(({ pin, net, setup, hold }) => ({
      pin,
      net: circuit.nets[net].name,
      setupSlackPs: setup,
      holdSlackPs: hold,
    })),
    checks: [],
  };
}
