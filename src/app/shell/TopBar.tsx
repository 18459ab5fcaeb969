import { CircleHelp, Redo2, Search, Undo2 } from 'lucide-react';
import { useEffect, useLayoutEffect, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { Menu } from '../kit/controls/Menu';
import { Button, IconButton } from '../kit/controls/controls';
import type { MenuGroup } from '../kit/controls/menu-items';
import { lessonMenu } from '../lessons/entries';
import { openPaper } from '../papers/entries';
import { stepBack, stepForward } from '../state/history';
import { useWorkspace } from '../state/workspace';
import { DialogHost } from './DialogHost';
import { FilePicker } from './FilePicker';
import { Headline } from './Headline';
import { SkipLinks } from './SkipLinks';
import { ViewsMenu } from './ViewsMenu';
import { openDialog } from './dialogs';
import { PinButton } from './export/PinButton';
import { applyAppearance } from './help/appearance';
import { keyCap } from './help/key-cap';
import { handleShellKeys } from './keys';
import { PresentButton } from './sharing/PresentButton';
import { Welcome } from './welcome/Welcome';
import './phone.css';

export function TopBar(): ReactElement {
  useLayoutEffect(applyAppearance, []);
  useEffect(() => {
    window.addEventListener('keydown', handleShellKeys, true);
    return () => window.removeEventListener('keydown', handleShellKeys, true);
  }, []);
  return (
    <>
      <header className="top-bar">
        <SkipLinks />
        <h1>
          <img src="icon.svg" alt="" />
          <span>Crosstalk Explorer</span>
        </h1>
        <Menu label="File" groups={async () => (await import('./file-items')).fileGroups()} />
        <Menu label="Lessons" groups={lessonGroups} />
        <Button className="quiet" aria-haspopup="dialog" onClick={() => openDialog('examples')}>
          Examples
        </Button>
        <ViewsMenu />
        <Button
          className="quiet"
          aria-haspopup="dialog"
          title="A link, or code for a course page"
          onClick={() => openDialog('share')}
        >
          Share
        </Button>
        <SearchButton />
        <History />
        <Headline />
        <div className="top-bar-tools">
          <PinButton />
          <PresentButton />
          <IconButton label="Help" shortcut="?" icon={<CircleHelp />} onClick={() => openDialog('help')} />
        </div>
      </header>
      <Welcome />
      <FilePicker />
      <DialogHost />
    </>
  );
}

async function lessonGroups(): Promise<MenuGroup[]> {
  const items = [
    { label: 'Glossary', run: () => openDialog('glossary') },
    { label: 'Papers', run: () => openPaper() },
  ];
  return [...(await lessonMenu()), { title: 'Look up', items }];
}

function SearchButton(): ReactElement {
  return (
    <Button
      className="search-button"
      icon={<Search aria-hidden />}
      aria-label="Search everything"
      aria-haspopup="dialog"
      aria-keyshortcuts="Control+K Meta+K"
      title={`Search everything (${keyCap('Ctrl+K')})`}
      onClick={() => openDialog('search')}
    >
      <span>Search</span>
      <kbd>{keyCap('Ctrl+K')}</kbd>
    </Button>
  );
}

function History(): ReactElement {
  const canUndo = useStore(useWorkspace.temporal, (history) => history.pastStates.length > 0);
  const canRedo = useStore(useWorkspace.temporal, (history) => history.futureStates.length > 0);
  return (
    <div className="history">
      <IconButton label="Undo" shortcut="Ctrl+Z" icon={<Undo2 />} disabled={!canUndo} onClick={stepBack} />
      <IconButton label="Redo" shortcut="Ctrl+Shift+Z" icon={<Redo2 />} disabled={!canRedo} onClick={stepForward} />
    </div>
  );
}
