// `analyze` on a routed design as a whole process, and how quickly its nets open afterwards.
import { spawnSync } from 'node:child_process';
import { openFiles } from '../src/formats/open';
import { designNets } from '../src/service/design/net-table';
import { explore } from '../src/service/explore';
import { designPaths, rawFile } from '../src/testing/designs';
import { hasShared } from '../src/testing/shared';
import { medianMs, percentile, type Figure } from './measure';

const REPORT_MEMORY = `data:text/javascript,process.on('exit', () => console.error('kB', process.resourceUsage().maxRSS))`;

function analyze(paths: readonly string[]): { seconds: number; megabytes: number } {
  const start = performance.now();
  const args = ['--import', REPORT_MEMORY, 'dist/cli/main.js', 'analyze', ...paths, '--json'];
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: Infinity });
  if (status !== 0) throw new Error(stderr);
  return { seconds: (performance.now() - start) / 1000, megabytes: Number(/kB (\d+)/.exec(stderr)?.[1]) / 1024 };
}

export async function measure(): Promise<Figure[]> {
  if (!hasShared) return [];
  const paths = designPaths('dinogame');
  const runs = [analyze(paths), analyze(paths), analyze(paths)];
  const median = (key: 'seconds' | 'megabytes'): number =>
    percentile(
      runs.map((run) => run[key]),
      0.5,
    );
  const { scenario, view } = openFiles(paths.map(rawFile)).saved;
  const { rows } = await designNets(scenario, '', 'slowdown', 0, 20);
  explore(scenario, view);
  const clicks = rows.map(({ name }) => medianMs(() => explore(scenario, { ...view, victim: name }), 1, 0));
  return [
    { name: 'analyze on dinogame, whole process', value: median('seconds'), unit: 's', atMost: 4 },
    { name: 'its peak memory', value: median('megabytes'), unit: 'MB', atMost: 600 },
    { name: 'opening one of its 20 worst nets, median', value: percentile(clicks, 0.5), unit: 'ms' },
    { name: 'the slowest of them', value: Math.max(...clicks), unit: 'ms' },
  ];
}
