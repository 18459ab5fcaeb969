/** The engine as one object, which runs the same in a worker and directly. */
import type { Progress } from '../formats/opening/compiled-design';
import type { OpenChoices } from '../formats/opening/open';
import { inCorner } from '../formats/scenario/corners';
import type { Scenario, SourceFile } from '../formats/scenario/scenario';
import { LARGE_BYTES, type OfferedFile } from '../formats/text/offered';
import { applyPatch, type ScenarioPatch } from './core/patch';
import type { StartThread } from './design/second-thread/thread';
import type { Opening } from './opening';
import { QUERIES, type QueryName } from './queries';
import { withStubs, type SendAhead } from './sent-ahead';

export class Engine {
  private scenario: Scenario | null = null;

  constructor(private readonly startThread?: StartThread) {}

  /** Patches must arrive in the order in which they were made. */
  query(patch: ScenarioPatch, name: QueryName, args: readonly unknown[]): unknown {
    const query = QUERIES[name] as (scenario: Scenario, ...args: readonly unknown[]) => unknown;
    const scenario = inCorner(this.advance(patch));
    if (scenario.circuit.kind === 'benchmark')
      return import('../formats/benchmark/compile').then(() => query(scenario, ...args));
    if (scenario.circuit.kind !== 'design') return query(scenario, ...args);
    return import('../formats/opening/compiled-design').then(() => query(scenario, ...args));
  }

  /** What it opens becomes the scenario that the next patch applies to, so none of the work is done twice. */
  async open(
    patch: ScenarioPatch,
    files: readonly OfferedFile[],
    choices: OpenChoices = {},
    progress?: Progress,
    sendAhead?: SendAhead,
  ): Promise<Opening> {
    // Before the wait, so that no later patch overtakes this one.
    const current = this.advance(patch);
    const { openAndAnalyse } = await import('./opening');
    let sent: SourceFile[] = [];
    const onRead = async (read: readonly SourceFile[]): Promise<void> => {
      sent = sendAhead ? read.filter(({ text }) => text.length > LARGE_BYTES) : [];
      for (const file of sent) await sendAhead?.(file);
    };
    const opening = await openAndAnalyse(
      files,
      current,
      { clock: 'ask', rivals: 'ask', ...choices, progress, onRead },
      this.startThread,
    );
    if ('saved' in opening) this.scenario = opening.saved.scenario;
    return withStubs(opening, sent);
  }

  async analyseAhead(patch: ScenarioPatch, progress: Progress): Promise<void> {
    const scenario = this.advance(patch);
    await (await import('./opening')).analyseAhead(scenario, progress, this.startThread);
  }

  private advance(patch: ScenarioPatch): Scenario {
    return (this.scenario = applyPatch(this.scenario, patch));
  }
}
