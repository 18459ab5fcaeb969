/** The layout for a projector or an iframe: the circuit over two plots, with the inspector put away. */
import { PanelRight } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { Button, Segmented } from '../../kit/controls/controls';
import { useChoice } from '../../state/choices';
import { type PanelId, useEnlarged } from '../../state/panels';
import { useWorkspace } from '../../state/workspace';
import { Inspector } from '../Inspector';
import { TabbedPanel } from '../TabbedPanel';
import './stage.css';

type Plots = 'upper' | 'lower' | 'all';

const PLOTS: Record<Plots, { readonly label: string; readonly panels: readonly PanelId[] }> = {
  upper: { label: 'Windows and waveforms', panels: ['windows', 'waveforms'] },
  lower: { label: 'Convergence and curve', panels: ['convergence', 'curve'] },
  all: { label: 'All four', panels: ['windows', 'waveforms', 'convergence', 'curve'] },
};
const CHOICES = Object.keys(PLOTS) as Plots[];

/** Until the user chooses, the pair in which the document opens a tab of its own. */
function usePlots(): [Plots, (plots: Plots) => void] {
  const tabs = useWorkspace((state) => state.view.tabs);
  const opensTab = (plots: Plots): boolean => PLOTS[plots].panels.some((panel) => panel in tabs);
  return useChoice<Plots>('stage.plots', opensTab('lower') && !opensTab('upper') ? 'lower' : 'upper', CHOICES);
}

export function PlotChoice(): ReactElement {
  const [plots, setPlots] = usePlots();
  const choose = (chosen: Plots): void => {
    setPlots(chosen);
    useEnlarged.setState({ panel: null });
  };
  return (
    <Segmented
      label="Plots on show"
      value={plots}
      options={CHOICES.map((value) => ({ value, label: PLOTS[value].label }))}
      onChange={choose}
    />
  );
}

export default function Stage({ children }: { readonly children?: ReactNode }): ReactElement {
  const [plots] = usePlots();
  const [inspecting, setInspecting] = useState(false);
  const enlarged = useEnlarged((state) => state.panel);
  const panels: readonly PanelId[] = enlarged ? [enlarged] : ['circuit', ...PLOTS[plots].panels];
  return (
    <main className="layout">
      <div className="stage">
        <div className="stage-panels" data-count={panels.length}>
          {panels.map((id) => (
            <TabbedPanel key={id} id={id} />
          ))}
        </div>
        {inspecting && (
          <div className="stage-inspector">
            <Inspector />
          </div>
        )}
        <div className="stage-bar">
          <PlotChoice />
          {children}
          <Button
            className="quiet"
            icon={<PanelRight />}
            aria-pressed={inspecting}
            onClick={() => setInspecting(!inspecting)}
          >
            Inspector
          </Button>
        </div>
      </div>
    </main>
  );
}
