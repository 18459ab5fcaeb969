/** The engine as one object, which runs the same in a worker and directly. */
import type { Opened } from '../formats/open';
import type { Scenario } from '../formats/scenario/scenario';
import type { RawFile } from '../formats/text';
import { applyPatch, type ScenarioPatch } from './patch';
import { QUERIES, type QueryName } from './queries';
import { checkAnalysis } from './solve';

export class Engine {
  private scenario: Scenario | null = null;

  /** Patches must arrive in the order in which they were made. */
  query(patch: ScenarioPatch, name: QueryName, args: readonly unknown[]): unknown {
    const query = QUERIES[name] as (scenario: Scenario, ...args: readonly unknown[]) => unknown;
    return query(this.advance(patch), ...args);
  }

  async open(patch: ScenarioPatch, files: readonly RawFile[]): Promise<Opened> {
    // Before the wait, so that no later patch overtakes this one.
    const current = this.advance(patch);
    const { openFiles } = await import('../formats/open');
    const opened = openFiles(files, current);
    checkAnalysis(opened.saved.scenario.analysis, { file: files[0].name });
    return opened;
  }

  private advance(patch: ScenarioPatch): Scenario {
    return (this.scenario = applyPatch(this.scenario, patch));
  }
}
