import { BookOpen, ExternalLink, Undo2 } from 'lucide-react';
import { useDeferredValue, useMemo, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { writeLink } from '../../../formats/link/link';
import { IconButton } from '../../kit/controls/controls';
import { addressOpener } from '../../state/open';
import { pageAddress } from '../../state/sharing/addresses';
import { undo, useLoadCount, useWorkspace } from '../../state/workspace';
import { DialogHost } from '../DialogHost';
import { Headline } from '../Headline';
import { ViewsMenu } from '../ViewsMenu';
import { openDialog } from '../dialogs';
import Stage from './Stage';

/** The page inside a course page's iframe. */
export default function Embed(): ReactElement | null {
  const title = useWorkspace((state) => state.scenario.title);
  const canUndo = useStore(useWorkspace.temporal, (history) => history.pastStates.length > 0);
  const loads = useLoadCount();
  // The first example would pass for the figure that the course page speaks of.
  if (loads === 0 && addressOpener()) return null;
  return (
    <>
      <header className="top-bar embed-bar">
        <h1 title={title}>{title}</h1>
        <ViewsMenu />
        <Headline />
        <IconButton label="Glossary" icon={<BookOpen />} onClick={() => openDialog('glossary')} />
        <IconButton label="Undo" icon={<Undo2 />} disabled={!canUndo} onClick={undo} />
        <DialogHost />
      </header>
      <Stage>
        <FullPageLink />
      </Stage>
    </>
  );
}

/** It carries the reader's changes, which the embed does not keep. */
function FullPageLink(): ReactElement {
  const scenario = useDeferredValue(useWorkspace((state) => state.scenario));
  const view = useDeferredValue(useWorkspace((state) => state.view));
  const fragment = useMemo(() => writeLink({ scenario, view }), [scenario, view]);
  return (
    <a className="button" href={pageAddress(fragment ?? location.hash)} target="_blank" rel="noopener">
      <ExternalLink aria-hidden />
      Open in Crosstalk Explorer
    </a>
  );
}
