/** Opens files for the page. A design or a benchmark is analysed here too, so that a failure leaves the user's work alone. */
import { isTeachingFile } from '../formats/lesson/recognise';
import { noticesOverCorners, type Progress } from '../formats/opening/compiled-design';
import { RivalFiles, type CornerOffer } from '../formats/opening/corner-offer';
import type { Opened, OpenOptions } from '../formats/opening/open';
import { IncompleteDesign, type PartialDesign } from '../formats/opening/open-design';
import { cornerDesigns, everyCorner } from '../formats/scenario/corners';
import { isAnalysedWhole, type Scenario } from '../formats/scenario/scenario';
import { unzippedNatively, type RawFile } from '../formats/text/decode';
import { compiled } from './core/compiled';
import { runsFor } from './core/solve';
import { analysedDesign } from './design/analysed';
import { bottlenecks } from './design/bottlenecks';
import { withCornerChosen } from './design/corners';
import { openSharing, readSharing, solveSharing } from './design/second-thread/share';
import { sizeOf, withThread, type SecondThread, type StartThread } from './design/second-thread/thread';

/** `teaching`: the files are a lesson or hand-ins, which the page reads itself. */
export type Opening =
  Opened | { readonly teaching: true } | { readonly partial: PartialDesign } | { readonly offer: CornerOffer };

export async function openAndAnalyse(
  files: readonly RawFile[],
  current: Scenario,
  options: OpenOptions,
  startThread?: StartThread,
): Promise<Opening> {
  if (files.some(isTeachingFile)) return { teaching: true };
  try {
    return await withThread(sizeOf(files), startThread, async (thread) => {
      const opened = await openSharing(thread, await Promise.all(files.map(unzippedNatively)), current, options);
      await iterate(opened.saved.scenario, thread, options.progress);
      const [scenario, { view }] = [withCornerChosen(opened.saved.scenario), opened.saved];
      if (scenario.circuit.kind !== 'design') return opened;
      const victim = view.victim ?? bottlenecks(analysedDesign(scenario), 1).at(0)?.net ?? null;
      return { ...opened, saved: { scenario, view: { ...view, victim } } };
    });
  } catch (error) {
    if (error instanceof IncompleteDesign) return { partial: error.partial };
    if (error instanceof RivalFiles) return { offer: error.offer };
    throw error;
  }
}

/** Does the slow work on a design or a benchmark stage by stage, so that the questions which follow find it done. */
export async function analyseAhead(scenario: Scenario, progress?: Progress, startThread?: StartThread): Promise<void> {
  const source = scenario.circuit;
  if (source.kind !== 'design') return iterate(scenario, null, progress);
  await withThread(source.spef.text.length, startThread, async (thread) => {
    await readSharing(thread, cornerDesigns(source)[0], progress);
    noticesOverCorners(source, progress);
    await iterate(scenario, thread, progress);
  });
}

async function iterate(scenario: Scenario, thread: SecondThread | null, progress?: Progress): Promise<void> {
  if (!isAnalysedWhole(scenario.circuit)) return;
  for (const corner of everyCorner(scenario)) {
    const where = corner === scenario ? '' : ` (${corner.analysis.corner})`;
    const runs = runsFor(compiled(corner).circuit, corner.analysis);
    progress?.(`Iterating the windows from below${where}`);
    await solveSharing(thread, corner);
    runs.from('least');
    progress?.(`Iterating the windows from above${where}`);
    runs.from('greatest');
  }
}
