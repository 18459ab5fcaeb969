import type { MenuGroup } from '../kit/controls/menu-items';
import { chooseFolder } from '../state/folders';
import { openFiles } from '../state/open';
import { chooseFiles } from './FilePicker';
import { openDialog } from './dialogs';
import { exportItems } from './export/export-items';
import { startDrawing } from './welcome/ways-in';

export function chooseRunFolder(): void {
  chooseFolder((folder) => openFiles([], [folder]));
}

export function fileGroups(): MenuGroup[] {
  return [
    {
      items: [
        { label: 'Blank drawing', run: startDrawing },
        { label: 'Open files…', run: chooseFiles },
        { label: 'Open a run folder…', run: chooseRunFolder },
        { label: 'Recent work…', run: () => openDialog('recent') },
      ],
    },
    { title: 'Export', items: exportItems() },
  ];
}
