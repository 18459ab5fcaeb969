import { Redo2, Undo2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { ExportMenu } from '../export/ExportMenu';
import { PinButton } from '../export/PinButton';
import { HelpButton } from '../help/HelpButton';
import { RecentMenu } from '../keeping/RecentMenu';
import { LessonsMenu } from '../lessons/LessonsMenu';
import { PresentButton } from '../sharing/PresentButton';
import { ShareButton } from '../sharing/ShareButton';
import { load, useWorkspace } from '../store/workspace';
import { IconButton } from '../ui/controls';
import { Menu, type MenuGroup } from '../ui/Menu';
import { stepBack, stepForward } from './history';
import { Headline } from './Headline';
import { OPENABLE, OpenButton } from './OpenButton';
import { SkipLinks } from './SkipLinks';
import './phone.css';

export function TopBar(): ReactElement {
  return (
    <header className="top-bar">
      <SkipLinks />
      <h1>
        <img src="icon.svg" alt="" />
        <span>Crosstalk Explorer</span>
      </h1>
      <LessonsMenu />
      <Menu label="Examples" groups={exampleGroups} />
      <OpenButton className="quiet" title={`Open ${OPENABLE}`}>
        Open
      </OpenButton>
      <RecentMenu />
      <ShareButton />
      <ExportMenu />
      <History />
      <Headline />
      <div className="top-bar-tools">
        <PinButton />
        <PresentButton />
        <HelpButton />
      </div>
    </header>
  );
}

async function exampleGroups(): Promise<MenuGroup[]> {
  const { EMPTY_CANVAS, EXAMPLE_GROUPS } = await import('../../examples/examples');
  return [
    ...EXAMPLE_GROUPS.map(({ title, examples }) => ({
      title,
      items: examples.map(({ saved }) => ({ label: saved.scenario.title, run: () => load(saved) })),
    })),
    { title: 'Your own', items: [{ label: 'Empty canvas', run: () => load(EMPTY_CANVAS) }] },
  ];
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
