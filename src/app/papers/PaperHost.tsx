import { lazy, Suspense, type ReactElement } from 'react';
import { ViewBoundary } from '../kit/ViewBoundary';
import { useOpenPaper } from '../state/paper';

const PapersDialog = lazy(() => import('./PapersDialog'));

export function PaperHost(): ReactElement | null {
  const id = useOpenPaper();
  if (id === null) return null;
  return (
    <ViewBoundary>
      <Suspense>
        <PapersDialog id={id} />
      </Suspense>
    </ViewBoundary>
  );
}
