import type { ReactElement } from 'react';
import { ClockSection } from '../clocks/ClockSection';
import { DriverSection } from '../extraction/DriverSection';
import { useWorkspace } from '../store/workspace';
import { AboutSection } from './AboutSection';
import { AggressorSection } from './AggressorSection';
import { AnalysisSection } from './AnalysisSection';
import { TechnologySection } from './wire/TechnologySection';
import { WireInspector } from './wire/WireInspector';
import './inspector.css';

export function Inspector(): ReactElement {
  const isDrawing = useWorkspace((state) => state.scenario.circuit.kind === 'drawing');
  return (
    <aside className="inspector" aria-label="Inspector">
      <AboutSection />
      <AggressorSection />
      <AnalysisSection />
      {isDrawing ? <WireInspector /> : <DriverSection />}
      {isDrawing && <ClockSection />}
      {isDrawing && <TechnologySection />}
    </aside>
  );
}
