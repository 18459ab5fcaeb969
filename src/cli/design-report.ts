/** The readable form of a routed design's analysis. */
import type { DesignReport } from '../service/design/report';
import { psCell, table } from './output';

const WORST_NETS = 20;

export function designTables(report: DesignReport): string[] {
  const { nets, worstSetupSlackPs, worstHoldSlackPs, quietSetupSlackPs, quietHoldSlackPs } = report;
  const slacks = [
    ['Setup', psCell(quietSetupSlackPs), psCell(worstSetupSlackPs)],
    ['Hold', psCell(quietHoldSlackPs), psCell(worstHoldSlackPs)],
  ];
  const worst = nets
    .filter(({ slowdownPs }) => slowdownPs > 0)
    .sort((a, b) => b.slowdownPs - a.slowdownPs)
    .slice(0, WORST_NETS)
    .map(({ name, slowdownPs, speedupPs, slackPs }) => [name, ...[slowdownPs, speedupPs, slackPs].map(psCell)]);
  return [
    worstSetupSlackPs === null && worstHoldSlackPs === null
      ? 'No path is checked, so there are no slacks.\n'
      : table(['Worst slack', 'Quiet (ps)', 'With crosstalk (ps)'], slacks),
    worst.length === 0
      ? 'Crosstalk slows no net.\n'
      : table(['Most slowed nets', 'Slowdown (ps)', 'Speedup (ps)', 'Setup slack (ps)'], worst),
    "For every net's windows, use --json, or export --format csv.\n",
  ];
}
