/** Opens files for the page. A routed design is analysed here too, so that a failure leaves the user's work alone. */
import { openFiles, type Opened, type OpenOptions } from '../formats/open';
import { IncompleteDesign, type PartialDesign } from '../formats/open-design';
import type { Scenario } from '../formats/scenario/scenario';
import type { RawFile } from '../formats/text';
import { analysedDesign } from './design/analysed';
import { checkAnalysis } from './solve';

export type Opening = Opened | { readonly partial: PartialDesign };

export function openAndAnalyse(files: readonly RawFile[], current: Scenario, options: OpenOptions): Opening {
  try {
    const opened = openFiles(files, current, options);
    const { scenario, view } = opened.saved;
    checkAnalysis(scenario.analysis, { file: files[0].name });
    if (scenario.circuit.kind !== 'design') return opened;
    const analysed = analysedDesign(scenario);
    options.progress?.('Iterating the windows from below');
    analysed.runs.from('least');
    options.progress?.('Iterating the windows from above');
    analysed.runs.from('greatest');
    return { ...opened, saved: { scenario, view: { ...view, victim: view.victim ?? analysed.worstNet() } } };
  } catch (error) {
    if (error instanceof IncompleteDesign) return { partial: error.partial };
    throw error;
  }
}
