import { cornerInView } from '../../../formats/scenario/corners';
import type { Scenario } from '../../../formats/scenario/scenario';
import type { MenuItem } from '../../kit/controls/menu-items';
import { download } from '../../state/download';
import { showProblem } from '../../state/messages';
import { useResults } from '../../state/results';
import { liveEngine, messageOf } from '../../state/worker/client';
import { useWorkspace } from '../../state/workspace';
import { openDialog } from '../dialogs';

type TextQuery =
  'scenarioText' | 'deckText' | 'driverTableText' | 'netTableText' | 'designSdfText' | 'timingReportHtml';

function titleInCorner(scenario: Scenario): string {
  return `${scenario.title} ${cornerInView(scenario)?.name ?? ''}`;
}

async function save(query: TextQuery, extension: string): Promise<void> {
  const { scenario, view } = useWorkspace.getState();
  try {
    const isOfOneCorner = query === 'deckText' || query === 'designSdfText';
    download(
      isOfOneCorner ? titleInCorner(scenario) : scenario.title,
      extension,
      await liveEngine.query(scenario, query, view),
    );
  } catch (error) {
    showProblem(messageOf(error));
  }
}

async function saveDeck(): Promise<void> {
  const { scenario } = useWorkspace.getState();
  const { circuit } = scenario;
  if (circuit.kind !== 'design' || !circuit.spice) return save('deckText', 'cir');
  try {
    const deck = await (await import('../../state/spice/actions')).victimDeck();
    if (deck) download(titleInCorner(scenario), 'cir', deck);
  } catch (error) {
    showProblem(messageOf(error));
  }
}

async function cutOut(): Promise<void> {
  await (await import('../../views/design/fixes/CutOutButton')).cutOutVictim();
}

export function exportItems(): MenuItem[] {
  const hasVictim = Boolean(useResults.getState().exploration?.victim);
  const { kind } = useWorkspace.getState().scenario.circuit;
  const designItems = [
    { label: 'Report with plots (HTML)', run: () => void save('timingReportHtml', 'html') },
    { label: 'Table of nets (CSV)', run: () => void save('netTableText', 'csv') },
    { label: 'Delays with crosstalk (SDF)', run: () => void save('designSdfText', 'sdf') },
  ];
  return [
    { label: 'Figure or plot data (SVG, PNG, CSV)…', run: () => openDialog('figure') },
    { label: 'Scenario file (JSON)', run: () => void save('scenarioText', 'json') },
    { label: 'SPICE deck of the victim', run: () => void saveDeck(), disabled: !hasVictim },
    ...(kind === 'design' ? designItems : []),
    ...(kind === 'extraction' ? [{ label: 'Driver table (CSV)', run: () => void save('driverTableText', 'csv') }] : []),
    ...(kind === 'drawing' ? [] : [{ label: 'Cut out the victim’s cluster', run: () => void cutOut() }]),
  ];
}
