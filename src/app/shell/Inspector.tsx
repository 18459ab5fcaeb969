import { Fragment, lazy, Suspense, type ComponentType, type ReactElement } from 'react';
import { useLoadCount, useWorkspace } from '../state/workspace';
import { DriverSection } from '../views/circuit/extraction/DriverSection';
import { TechnologySection } from '../views/circuit/wire/TechnologySection';
import { WireInspector } from '../views/circuit/wire/WireInspector';
import { IterationSection, ScheduleSection } from '../views/fixpoints/IterationSections';
import { DriverModelSection } from '../views/gates/DriverModelSection';
import { DeclareExclusive } from '../views/logic/realizable/DeclareExclusive';
import { AggressorSection } from '../views/waveforms/AggressorSection';
import { ClockSection } from '../views/windows/clocks/ClockSection';
import { AboutSection } from './AboutSection';
import './inspector.css';

const WorstSlackSection = lazy(async () => ({
  default: (await import('../views/design/DesignSections')).WorstSlackSection,
}));
const CellSection = lazy(async () => ({ default: (await import('../views/design/DesignSections')).CellSection }));
const BenchmarkSection = lazy(() => import('../views/circuit/extraction/BenchmarkSection'));

/** The sections that a lesson's step can show alone, by the ids that lessons store. */
export const INSPECTOR_PARTS: readonly { readonly id: string; readonly title: string; readonly View: ComponentType }[] =
  [
    { id: 'worst-slack', title: 'Worst slack', View: WorstSlackSection },
    { id: 'shares', title: 'Aggressors’ shares', View: () => <AggressorSection inFull /> },
    { id: 'cell', title: 'Driving cell', View: CellSection },
    { id: 'model', title: 'Window model', View: IterationSection },
    { id: 'drivers', title: 'Driver model', View: DriverModelSection },
    { id: 'wire', title: 'Selected wire', View: () => <WireInspector ForSeveral={DeclareExclusive} /> },
    { id: 'clock', title: 'Clock', View: ClockSection },
  ];

export function Inspector(): ReactElement {
  const kind = useWorkspace((state) => state.scenario.circuit.kind);
  // As a key, so that a new document starts with its folds closed.
  const loads = useLoadCount();
  const isDrawing = kind === 'drawing';
  return (
    <aside className="inspector" aria-label="Inspector">
      <AboutSection />
      <Suspense>{kind === 'design' && <WorstSlackSection />}</Suspense>
      <Suspense>{kind === 'benchmark' && <BenchmarkSection />}</Suspense>
      <AggressorSection />
      <Suspense>{kind === 'design' && <CellSection />}</Suspense>
      <IterationSection />
      <DriverModelSection key={`drivers-${loads}`} />
      {isDrawing ? <WireInspector ForSeveral={DeclareExclusive} /> : <DriverSection />}
      {isDrawing && <ClockSection />}
      <Fragment key={loads}>
        <ScheduleSection />
        {isDrawing && <TechnologySection />}
      </Fragment>
    </aside>
  );
}
