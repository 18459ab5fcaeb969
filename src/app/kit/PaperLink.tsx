import type { MouseEvent, ReactElement, ReactNode } from 'react';
import { openPaper } from '../state/paper';

/** Opens a paper's card, or with no id the list. It is a real link, so that it can be copied or opened in a new tab. */
export function PaperLink({ id = '', children }: { readonly id?: string; readonly children: ReactNode }): ReactElement {
  const open = (event: MouseEvent): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    openPaper(id);
  };
  return (
    <a href={`?paper=${id}`} onClick={open} style={{ color: 'var(--accent)' }}>
      {children}
    </a>
  );
}
