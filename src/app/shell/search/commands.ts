import type { MenuItem } from '../../kit/controls/menu-items';
import { openPaper } from '../../papers/entries';
import { stepBack, stepForward } from '../../state/history';
import { pinResult, unpinResult, useBaseline, useResults } from '../../state/results';
import { setPresenting, usePresenting } from '../../state/sharing/modes';
import { useCatalogue } from '../../state/worker/catalogue';
import { setAnalysis, useWorkspace } from '../../state/workspace';
import { openDialog } from '../dialogs';
import { fileGroups } from '../file-items';
import { APPEARANCES, chooseAppearance } from '../help/appearance';
import { lookItems } from '../view-items';
import type { Searchable } from './rank';

type Command = MenuItem & Searchable;

function analysisCommands(): Command[] {
  const { windowModels, schedules } = useCatalogue.getState();
  return [
    ...windowModels.map(({ id, title, summary }) => ({
      label: `Window model: ${title}`,
      hint: summary,
      words: id,
      run: () => setAnalysis({ model: id }),
    })),
    ...schedules.map(({ id, title }) => ({ label: `Schedule: ${title}`, run: () => setAnalysis({ schedule: id }) })),
    { label: 'Iterate from below', words: 'least fixpoint start', run: () => setAnalysis({ start: 'least' }) },
    { label: 'Iterate from above', words: 'greatest fixpoint start', run: () => setAnalysis({ start: 'greatest' }) },
  ];
}

export function commands(): Command[] {
  const [opening, exports] = fileGroups();
  const { pastStates, futureStates } = useWorkspace.temporal.getState();
  const presenting = usePresenting.getState();
  return [
    ...opening.items.map((item) => ({ ...item, words: 'file new load' })),
    { label: 'Open a design…', words: 'import Verilog Liberty SPEF SDC DEF', run: () => openDialog('design') },
    ...exports.items.map((item) => ({ ...item, hint: exports.title, words: 'save download' })),
    {
      label: 'Share',
      hint: 'A link, or code for a course page',
      words: 'embed iframe',
      run: () => openDialog('share'),
    },
    { label: 'Examples', words: 'gallery', run: () => openDialog('examples') },
    { label: 'Glossary', words: 'terms', run: () => openDialog('glossary') },
    { label: 'Papers', words: 'references', run: () => openPaper() },
    { label: 'Undo', run: stepBack, disabled: pastStates.length === 0 },
    { label: 'Redo', run: stepForward, disabled: futureStates.length === 0 },
    {
      label: 'Pin this result',
      hint: 'To compare after an edit',
      run: pinResult,
      disabled: !useResults.getState().exploration?.victim,
    },
    { label: 'Unpin', run: unpinResult, disabled: !useBaseline.getState()?.pinned },
    {
      label: presenting ? 'Leave presentation mode' : 'Presentation mode',
      words: 'projector lecture',
      run: () => setPresenting(!presenting),
    },
    ...APPEARANCES.map(({ value, label }) => ({
      label: `${label} theme`,
      words: 'mode appearance',
      run: () => chooseAppearance(value),
    })),
    { label: 'Help', hint: 'The manual and the keyboard shortcuts', run: () => openDialog('help') },
    ...lookItems(),
    ...analysisCommands(),
  ];
}
