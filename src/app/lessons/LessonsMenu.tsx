import type { ReactElement } from 'react';

export function LessonsMenu(): ReactElement | null {
  return null;
}
