import type { ReactElement } from 'react';
import { Group, Panel as Pane, Separator } from 'react-resizable-panels';
import { Canvas } from '../canvas/Canvas';
import { ExtractionPanel } from '../extraction/ExtractionPanel';
import { Inspector } from '../panels/Inspector';
import { ConvergencePanel } from '../plots/ConvergencePanel';
import { DelayCurvePanel } from '../plots/DelayCurvePanel';
import { WaveformsPanel } from '../plots/WaveformsPanel';
import { WindowsPanel } from '../plots/WindowsPanel';
import { useWorkspace } from '../store/workspace';

export function Layout(): ReactElement {
  const isDrawing = useWorkspace((state) => state.scenario.circuit.kind === 'drawing');
  return (
    <main className="layout">
      <Group>
        <Pane minSize="40%">
          <Group orientation="vertical">
            <Pane defaultSize="34%" minSize="15%">
              {isDrawing ? <Canvas /> : <ExtractionPanel />}
            </Pane>
            <Separator className="divider" />
            <Pane minSize="12%">
              <PlotRow left={<WindowsPanel />} right={<WaveformsPanel />} />
            </Pane>
            <Separator className="divider" />
            <Pane minSize="12%">
              <PlotRow left={<ConvergencePanel />} right={<DelayCurvePanel />} />
            </Pane>
          </Group>
        </Pane>
        <Separator className="divider" />
        <Pane defaultSize={window.innerWidth < 1200 ? 250 : 300} minSize={230} collapsible>
          <Inspector />
        </Pane>
      </Group>
    </main>
  );
}

function PlotRow({ left, right }: { readonly left: ReactElement; readonly right: ReactElement }): ReactElement {
  return (
    <Group>
      <Pane minSize="20%">{left}</Pane>
      <Separator className="divider" />
      <Pane minSize="20%">{right}</Pane>
    </Group>
  );
}
