// `analyze` on a routed design against an earlier commit, the design in the page, and how quickly its nets open.
import { openFiles } from '../src/formats/opening/open';
import { designNets } from '../src/service/design/net-table';
import { explore } from '../src/service/explore';
import { designPaths, rawFile } from '../src/testing/designs';
import { hasShared } from '../src/testing/shared';
import { earlierBuild } from './earlier-build';
import { medianMs, percentile, type Figure } from './measure';
import { analyze, COMMAND, openInPage } from './whole-design';

/** The last with linear drivers alone, and with objects for parasitics. */
const EARLIER = 'd535573';
const TURNS = 3;

function commandFigures(paths: readonly string[]): Figure[] {
  const earlier = earlierBuild(EARLIER);
  // They take turns, so that a change in the machine's speed reaches all alike.
  const turns = Array.from({ length: TURNS }, () => ({
    real: analyze(COMMAND, paths),
    linearBefore: earlier ? analyze(earlier, paths).seconds : NaN,
    none: analyze(COMMAND, paths, '--model', 'none').seconds,
    noneBefore: earlier ? analyze(earlier, paths, '--model', 'none').seconds : NaN,
  }));
  const median = (of: (turn: (typeof turns)[number]) => number): number => percentile(turns.map(of), 0.5);
  return [
    { name: 'analyze on dinogame, whole process', value: median(({ real }) => real.seconds), unit: 's', atMost: 2 },
    {
      name: `the same against commit ${EARLIER}, whose drivers were linear`,
      value: median(({ real, linearBefore }) => real.seconds / linearBefore),
      unit: '×',
      atMost: 0.85,
    },
    {
      name: 'with --model none, against the same in that commit',
      value: median(({ none, noneBefore }) => none / noneBefore),
      unit: '×',
      atMost: 0.6,
    },
    { name: 'its peak memory', value: median(({ real }) => real.megabytes), unit: 'MB', atMost: 600 },
  ].filter(({ value }) => Number.isFinite(value));
}

export async function measure(): Promise<Figure[]> {
  if (!hasShared) return [];
  const paths = designPaths('dinogame');
  const command = commandFigures(paths);
  const { quietSeconds, tableSeconds, seconds } = await openInPage(paths);

  const { scenario, view } = openFiles(paths.map(rawFile)).saved;
  const { rows } = await designNets(scenario, '', 'slowdown', 0, 20);
  await explore(scenario, view);
  const clicks = rows.map(({ name }) => medianMs(() => explore(scenario, { ...view, victim: name }), 1, 0));
  return [
    ...command,
    { name: 'dinogame in the page: its slacks without crosstalk', value: quietSeconds, unit: 's' },
    { name: 'its first table', value: tableSeconds, unit: 's', atMost: 2 },
    { name: 'its worst net drawn', value: seconds, unit: 's' },
    { name: 'opening one of its 20 worst nets, median', value: percentile(clicks, 0.5), unit: 'ms', atMost: 100 },
    { name: 'the slowest of them', value: Math.max(...clicks), unit: 'ms', atMost: 100 },
  ];
}
