/** The engine as one object, which runs the same in a worker and directly. */
import { openFiles, type Opened } from '../formats/open';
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

  open(patch: ScenarioPatch, files: readonly RawFile[]): Opened {
    const opened = openFiles(files, this.advance(patch));
    checkAnalysis(opened.saved.scenario.analysis, { file: files[0].name });
    return opened;
  }

  private advance(patch: ScenarioPatch): Scenario {
    return (this.scenario = applyPatch(this.scenario, patch));
  }
}
