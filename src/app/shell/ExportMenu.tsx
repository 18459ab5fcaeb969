import type { ReactElement } from 'react';
import { showProblem } from '../store/messages';
import { useResults } from '../store/results';
import { useWorkspace } from '../store/workspace';
import { download } from '../ui/download';
import { Item, Menu } from '../ui/Menu';
import { liveEngine, messageOf } from '../worker/client';

async function save(query: 'scenarioText' | 'deckText' | 'driverTableText', extension: string): Promise<void> {
  const { scenario, view } = useWorkspace.getState();
  try {
    download(scenario.title, extension, await liveEngine.query(scenario, query, view));
  } catch (error) {
    showProblem(messageOf(error));
  }
}

export function ExportMenu(): ReactElement {
  const hasVictim = useResults((state) => Boolean(state.exploration?.victim));
  const hasTable = useWorkspace((state) => state.scenario.circuit.kind === 'extraction');
  return (
    <Menu label="Export">
      <Item onAction={() => void save('scenarioText', 'json')}>Scenario file (JSON)</Item>
      <Item disabled={!hasVictim} onAction={() => void save('deckText', 'cir')}>
        SPICE deck of the victim
      </Item>
      {hasTable && <Item onAction={() => void save('driverTableText', 'csv')}>Driver table (CSV)</Item>}
    </Menu>
  );
}
