import { openDialog } from './dialogs';

const TAKES_KEYS = 'input:not([type=range], [type=checkbox], [type=radio]), textarea, dialog, [role=dialog]';

/** Ctrl+K works even in a field or a dialog, where a question mark is only text. */
export function handleShellKeys(event: KeyboardEvent): void {
  const { key, target, ctrlKey, metaKey, shiftKey, altKey } = event;
  if ((ctrlKey || metaKey) && !shiftKey && !altKey && key.toLowerCase() === 'k') {
    event.preventDefault();
    openDialog('search');
  } else if (key === '?' && !(target instanceof Element && target.closest(TAKES_KEYS))) {
    openDialog('help');
  }
}
