import type { ReactElement } from 'react';
import { FileInput } from '../kit/controls/FileInput';
import { openFiles } from '../state/open';

let picker: HTMLInputElement | null = null;

export function chooseFiles(): void {
  picker?.click();
}

/** The one file input, which menus and the search share. */
export function FilePicker(): ReactElement {
  return <FileInput ref={(element) => void (picker = element)} onPick={openFiles} />;
}
