import { Fragment, lazy, Suspense, type ReactElement } from 'react';
import { ClockSection } from '../clocks/ClockSection';
import { DriverModelSection } from '../drivers/DriverModelSection';
import { DriverSection } from '../extraction/DriverSection';
import { useLoadCount, useWorkspace } from '../store/workspace';
import { AboutSection } from './AboutSection';
import { AggressorSection } from './AggressorSection';
import { IterationSection, ScheduleSection } from './IterationSections';
import { TechnologySection } from './wire/TechnologySection';
import { WireInspector } from './wire/WireInspector';
import './inspector.css';

const WorstSlackSection = lazy(async () => ({ default: (await import('../design/DesignSections')).WorstSlackSection }));
const CellSection = lazy(async () => ({ default: (await import('../design/DesignSections')).CellSection }));
const BenchmarkSection = lazy(() => import('../extraction/BenchmarkSection'));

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
      {isDrawing ? <WireInspector /> : <DriverSection />}
      {isDrawing && <ClockSection />}
      <Fragment key={loads}>
        <ScheduleSection />
        {isDrawing && <TechnologySection />}
      </Fragment>
    </aside>
  );
}
