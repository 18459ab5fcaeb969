import { lazy, Suspense, type ComponentType, type ReactElement } from 'react';
import { ViewBoundary } from '../kit/ViewBoundary';
import { PaperHost } from '../papers/PaperHost';
import { closeDialog, useDialog, type DialogName } from './dialogs';
import { SearchDialog } from './search/SearchDialog';

const DIALOGS: Record<DialogName, ComponentType<{ readonly onClose: () => void; readonly subject?: string }>> = {
  // Not lazy: what is typed right after Ctrl+K must reach its field, and not the drawing.
  search: SearchDialog,
  examples: lazy(() => import('./gallery/GalleryDialog')),
  design: lazy(() => import('./welcome/DesignDialog')),
  recent: lazy(() => import('./keeping/RecentDialog')),
  share: lazy(() => import('./sharing/ShareDialog')),
  figure: lazy(() => import('./export/FigureDialog')),
  glossary: lazy(() => import('../lessons/GlossaryDialog')),
  help: lazy(() => import('./help/HelpDialog')),
};

export function DialogHost(): ReactElement {
  const dialog = useDialog();
  const Open = dialog && DIALOGS[dialog.name];
  return (
    <>
      {Open && (
        <ViewBoundary key={dialog.name}>
          <Suspense>
            <Open subject={dialog.subject} onClose={() => closeDialog(dialog)} />
          </Suspense>
        </ViewBoundary>
      )}
      <PaperHost />
    </>
  );
}
