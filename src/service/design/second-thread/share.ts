/** The two stretches of a large design's analysis that two threads can share. Both only fill caches. */
import { InputError } from '../../../engine/circuit/problems';
import { waveformModel } from '../../../engine/windows/models/waveform';
import { routedClusters } from '../../../engine/windows/routed-clusters';
import type { Progress } from '../../../formats/opening/compiled-design';
import { readAllButParasitics } from '../../../formats/opening/design';
import { keepParasitics } from '../../../formats/opening/extraction';
import type { FilesByKind } from '../../../formats/opening/file-kinds';
import { openSorted, type Opened, type OpenOptions } from '../../../formats/opening/open';
import type { Design, Scenario } from '../../../formats/scenario/scenario';
import { unflatten } from '../../../formats/spef/flat';

import { LARGE_BYTES } from '../../../formats/text/offered';
import { analysedDesign } from '../analysed';
import { resultOf, type SecondThread } from './thread';

/** `openSorted`, with a design's SPEF read beside its other files. */
export async function openSharing(
  thread: SecondThread | null,
  sorted: FilesByKind,
  current: Scenario | undefined,
  options: OpenOptions,
): Promise<Opened> {
  const { Verilog: verilog, Liberty: liberty, SDC: sdc, SPEF } = sorted;
  const complete = verilog.length > 0 && liberty.length > 0 && (sdc.length > 0 || options.clock !== 'ask');
  if (complete && SPEF.length > 0 && !options.corners?.length) {
    await readSharing(thread, { verilog, liberty, sdc, spef: SPEF[0], clock: null }, options.progress);
  }
  return openSorted(sorted, current, options);
}

export async function readSharing(
  thread: SecondThread | null,
  source: Omit<Design, 'kind' | 'fixes'>,
  progress?: Progress,
): Promise<void> {
  if (!thread) return;
  progress?.('Reading the files');
  const reading = resultOf(thread, thread.tasks.readSpef(source.spef));
  readAllButParasitics(source);
  const read = await reading;
  // An idle thread never collects what the reading has left.
  if (source.spef.text.length > LARGE_BYTES) thread.renew?.();
  if (read && 'fault' in read) throw new InputError(read.fault);
  if (read) keepParasitics(source.spef, unflatten(read));
}

/** Solves every victim's cluster, which the waveform model's iteration would otherwise do as it goes. */
export async function solveSharing(thread: SecondThread | null, scenario: Scenario): Promise<void> {
  if (!thread || scenario.circuit.kind !== 'design' || scenario.analysis.model !== waveformModel.id) return;
  const analysed = analysedDesign(scenario);
  // The thread solves each batch while this one makes the next.
  const solving = Array.from(routedClusters(analysed.circuit).deal(), async ({ batch, keep }) => {
    const solutions = await resultOf(thread, thread.tasks.solveClusters(batch));
    if (solutions) keep(solutions);
  });
  analysed.solver.bound('least');
  void analysed.quietSlack;
  await Promise.all(solving);
  if (scenario.circuit.spef.text.length > LARGE_BYTES) thread.renew?.();
}
