/** Opens files for the page. A design or a benchmark is analysed here too, so that a failure leaves the user's work alone. */
import { routedClusters } from '../engine/windows/routed-clusters';
import { isTeachingFile } from '../formats/lesson/recognise';
import { noticesOverCorners, type Progress } from '../formats/opening/compiled-design';
import { RivalFiles, type CornerOffer } from '../formats/opening/corner-offer';
import { sortByKind, type FilesByKind } from '../formats/opening/file-kinds';
import type { Opened, OpenOptions } from '../formats/opening/open';
import { IncompleteDesign, type PartialDesign } from '../formats/opening/open-design';
import { cornerDesigns, everyCorner } from '../formats/scenario/corners';
import { isAnalysedWhole, type Scenario, type SourceFile } from '../formats/scenario/scenario';
import { unzippedNatively } from '../formats/text/decode';
import { formatTime } from '../formats/text/display';
import { bytesOf, type OfferedFile } from '../formats/text/offered';
import { compiled } from './core/compiled';
import { runsFor } from './core/solve';
import { analysedDesign } from './design/analysed';
import { bottlenecks } from './design/bottlenecks';
import { withCornerChosen } from './design/corners';
import { designNets, type NetPage } from './design/net-table';
import { openSharing, readSharing, solveSharing } from './design/second-thread/share';
import { sizeOf, withThread, type SecondThread, type StartThread } from './design/second-thread/thread';

export interface Analysed extends Opened {
  /** The top of a design's table of nets, which the page shows while the worker finds the greatest fixpoint. */
  readonly firstNets?: NetPage;
}

/** `teaching`: the files are a lesson or hand-ins, which the page reads itself. */
export type Opening =
  Analysed | { readonly teaching: true } | { readonly partial: PartialDesign } | { readonly offer: CornerOffer };

interface PageOptions extends OpenOptions {
  /** Given the files as soon as they are text. */
  readonly onRead?: (files: readonly SourceFile[]) => Promise<void>;
}

/** About what the table of nets shows at first. */
const FIRST_ROWS = 24;
/** Up to this many nets, the greatest fixpoint takes so little time that it can follow the first table. */
const QUICK_NETS = 10_000;
/** Past this many, a tab has little room, and the solutions that would fit in it save little time. */
const CROWDING_NETS = 80_000;

/** Null if they are a lesson or hand-ins. Their bytes are free once it returns. */
async function sortedFiles(offered: readonly OfferedFile[]): Promise<FilesByKind | null> {
  const files = await Promise.all(offered.map(bytesOf));
  return files.some(isTeachingFile) ? null : sortByKind(await Promise.all(files.map(unzippedNatively)));
}

export async function openAndAnalyse(
  files: readonly OfferedFile[],
  current: Scenario,
  { onRead, ...options }: PageOptions,
  startThread?: StartThread,
): Promise<Opening> {
  try {
    return await withThread(sizeOf(files), startThread, async (thread): Promise<Opening> => {
      const sorted = await sortedFiles(files);
      if (!sorted) return { teaching: true };
      await onRead?.(Object.values(sorted).flat());
      const opened = await openSharing(thread, sorted, current, options);
      await iterate(opened.saved.scenario, thread, options.progress);
      const [scenario, { view }] = [withCornerChosen(opened.saved.scenario), opened.saved];
      if (scenario.circuit.kind !== 'design') return opened;
      const victim = view.victim ?? bottlenecks(analysedDesign(scenario), 1).at(0)?.net ?? null;
      const firstNets = await designNets(scenario, '', 'gain', 0, FIRST_ROWS);
      return { ...opened, saved: { scenario, view: { ...view, victim } }, firstNets };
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

/** The first result, long before the rest. Empty where nothing is checked. */
function quietSlackText(corner: Scenario): string {
  const { worstSetup, worstHold } = analysedDesign(corner).quietSlack;
  const slacks = [
    worstSetup !== null && `setup ${formatTime(worstSetup)}`,
    worstHold !== null && `hold ${formatTime(worstHold)}`,
  ].filter(Boolean);
  return slacks.length > 0 ? `Worst slack without crosstalk: ${slacks.join(', ')}. ` : '';
}

async function iterate(scenario: Scenario, thread: SecondThread | null, progress?: Progress): Promise<void> {
  if (!isAnalysedWhole(scenario.circuit)) return;
  for (const corner of everyCorner(scenario)) {
    const where = corner === scenario ? '' : ` (${corner.analysis.corner})`;
    const { circuit } = compiled(corner);
    const runs = runsFor(circuit, corner.analysis);
    if (circuit.routed && circuit.nets.length > CROWDING_NETS) routedClusters(circuit).keepNoMore();
    const quiet = corner.circuit.kind === 'design' ? quietSlackText(corner) : '';
    progress?.(`${quiet}Iterating the windows from below${where}`);
    await solveSharing(thread, corner);
    runs.from('least');
    if (circuit.routed && circuit.nets.length <= QUICK_NETS && corner === scenario) continue;
    progress?.(`${quiet}Iterating the windows from above${where}`);
    runs.from('greatest');
  }
}
