/** Opens files for the page. A design or a benchmark is analysed here too, so that a failure leaves the user's work alone. */
import { openFiles, type Opened, type OpenOptions } from '../formats/open';
import { IncompleteDesign, type PartialDesign } from '../formats/open-design';
import type { Scenario } from '../formats/scenario/scenario';
import type { RawFile } from '../formats/text';
import { compiled } from './compiled';
import { analysedDesign } from './design/analysed';
import { runsFor } from './solve';

export type Opening = Opened | { readonly partial: PartialDesign };

export function openAndAnalyse(files: readonly RawFile[], current: Scenario, options: OpenOptions): Opening {
  try {
    const opened = openFiles(files, current, options);
    const { scenario, view } = opened.saved;
    const { kind } = scenario.circuit;
    if (kind !== 'design' && kind !== 'benchmark') return opened;
    const runs = runsFor(compiled(scenario).circuit, scenario.analysis);
    options.progress?.('Iterating the windows from below');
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
  }
}
