import type { ReactElement } from 'react';
import { openFiles } from '../state/open';

let picker: HTMLInputElement | null = null;

export function chooseFiles(): void {
  picker?.click();
}

/** The one file input, which menus and the search share. */
export function FilePicker(): ReactElement {
  return (
    <input
      ref={(element) => void (picker = element)}
      type="file"
      multiple
      hidden
      onChange={({ target }) => {
        openFiles([...(target.files ?? [])]);
        target.value = '';
      }}
    />
  );
}
