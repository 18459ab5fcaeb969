import type { ReactElement } from 'react';

export function PresentButton(): ReactElement | null {
  return null;
}
