import type { ReactElement } from 'react';

export function PinButton(): ReactElement | null {
  return null;
}
