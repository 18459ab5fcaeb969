import type { ReactElement } from 'react';

export function RecentMenu(): ReactElement | null {
  return null;
}
