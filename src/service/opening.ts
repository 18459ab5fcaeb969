/** Opens files for the page. A design or a benchmark is analysed here too, so that a failure leaves the user's work alone. */
import { compiledDesign, type Progress } from '../formats/compiled-design';
import type { Opened, OpenOptions } from '../formats/open';
import { IncompleteDesign, type PartialDesign } from '../formats/open-design';
import { isAnalysedWhole, type Scenario } from '../formats/scenario/scenario';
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
    await solveSharing(thread, opened.saved.scenario);
    const { scenario, view } = opened.saved;
    analyseAhead(scenario, options.progress);
    if (scenario.circuit.kind !== 'design') return opened;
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

/** Does the slow work on a design or a benchmark stage by stage, so that the questions which follow find it done. */
export function analyseAhead(scenario: Scenario, progress?: Progress): void {
  const { circuit: source, analysis } = scenario;
  if (!isAnalysedWhole(source)) return;
  if (source.kind === 'design') compiledDesign(source, progress);
  const runs = runsFor(compiled(scenario).circuit, analysis);
  progress?.('Iterating the windows from below');
  runs.from('least');
  progress?.('Iterating the windows from above');
  runs.from('greatest');
}
