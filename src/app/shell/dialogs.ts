/** The shell's dialogs, of which one is open at a time. Menus, buttons, keys and the search all open them here. */
import { create } from 'zustand';

export type DialogName = 'search' | 'examples' | 'design' | 'recent' | 'share' | 'figure' | 'glossary' | 'help';

interface OpenDialog {
  readonly name: DialogName;
  /** What it opens on, such as a term of the glossary. */
  readonly subject?: string;
}

export const useDialog = create<OpenDialog | null>(() => null);

export function openDialog(name: DialogName, subject?: string): void {
  useDialog.setState({ name, subject }, true);
}

/** A dialog's close event comes late, when it may have opened the next. */
export function closeDialog(dialog: OpenDialog): void {
  if (useDialog.getState() === dialog) useDialog.setState(null, true);
}
