import type { ReactElement } from 'react';

export function HelpButton(): ReactElement | null {
  return null;
}
