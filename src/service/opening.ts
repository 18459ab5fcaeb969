/** Opens files for the page. A design or a benchmark is analysed here too, so that a failure leaves the user's work alone. */
import type { Opened, OpenOptions } from '../formats/open';
import { IncompleteDesign, type PartialDesign } from '../formats/open-design';
import type { Scenario } from '../formats/scenario/scenario';
import type { RawFile } from '../formats/text';
import { compiled } from './compiled';
import { analysedDesign } from './design/analysed';
import { openSharing, solveSharing } from './second-thread/share';
import { threadFor, type StartThread } from './second-thread/thread';
import { runsFor } from './solve';

export type Opening = Opened | { readonly partial: PartialDesign };

export async function openAndAnalyse(
  files: readonly RawFile[],
  current: Scenario,
  options: OpenOptions,
  startThread?: StartThread,
): Promise<Opening> {
  const thread = threadFor(files, startThread);
  try {
    const opened = await openSharing(thread, files, current, options);
    const { scenario, view } = opened.saved;
    const { kind } = scenario.circuit;
    if (kind !== 'design' && kind !== 'benchmark') return opened;
    const runs = runsFor(compiled(scenario).circuit, scenario.analysis);
    options.progress?.('Iterating the windows from below');
    await solveSharing(thread, scenario);
    runs.from('least');
    options.progress?.('Iterating the windows from above');
    runs.from('greatest');
    if (kind === 'benchmark') return opened;
    return {
      ...opened,
      saved: { scenario, view: { ...view, victim: view.victim ?? analysedDesign(scenario).worstNet() } },
    };
  } catch (error) {
    if (error instanceof IncompleteDesign) return { partial: error.partial };
    throw error;
  } finally {
    thread?.stop();
  }
}
