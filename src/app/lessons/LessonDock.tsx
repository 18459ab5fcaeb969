import type { ReactElement } from 'react';

export function LessonDock(): ReactElement | null {
  return null;
}
