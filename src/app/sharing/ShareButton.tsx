import type { ReactElement } from 'react';

export function ShareButton(): ReactElement | null {
  return null;
}
