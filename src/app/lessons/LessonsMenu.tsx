import type { ReactElement } from 'react';
import { Menu, type MenuGroup } from '../ui/Menu';

export function LessonsMenu(): ReactElement {
  return <Menu label="Lessons" groups={lessonGroups} />;
}

async function lessonGroups(): Promise<MenuGroup[]> {
  const [{ LESSON_GROUPS }, { goTo }] = await Promise.all([import('./content/lessons'), import('./play')]);
  return LESSON_GROUPS.map(({ title, lessons }) => ({
    title,
    items: lessons.map((lesson) => ({ label: lesson.title, run: () => goTo(lesson, 0) })),
  }));
}
