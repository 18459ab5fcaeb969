import type { ReactElement } from 'react';
import { Group, Panel as Pane, Separator } from 'react-resizable-panels';
import { useEnlarged, type PanelId } from '../state/panels';
import { Inspector } from './Inspector';
import { TabbedPanel } from './TabbedPanel';

export function Layout(): ReactElement {
  const enlarged = useEnlarged((state) => state.panel);
  return (
    <main className="layout">
      <Group>
        <Pane minSize="40%">{enlarged ? <TabbedPanel id={enlarged} /> : <AllPanels />}</Pane>
        <Separator className="divider" />
        <Pane defaultSize={window.innerWidth < 1200 ? 250 : 300} minSize={230} collapsible>
          <Inspector />
        </Pane>
      </Group>
    </main>
  );
}

function AllPanels(): ReactElement {
  return (
    <Group orientation="vertical">
      <Pane defaultSize="31%" minSize="15%">
        <TabbedPanel id="circuit" />
      </Pane>
      <Separator className="divider" />
      <Pane minSize="12%">
        <PanelRow left="windows" right="waveforms" />
      </Pane>
      <Separator className="divider" />
      <Pane minSize="12%">
        <PanelRow left="convergence" right="curve" />
      </Pane>
    </Group>
  );
}

function PanelRow({ left, right }: { readonly left: PanelId; readonly right: PanelId }): ReactElement {
  return (
    <Group>
      <Pane minSize="20%">
        <TabbedPanel id={left} />
      </Pane>
      <Separator className="divider" />
      <Pane minSize="20%">
        <TabbedPanel id={right} />
      </Pane>
    </Group>
  );
}
