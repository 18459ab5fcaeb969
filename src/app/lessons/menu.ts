import { ASSIGNMENTS, LESSON_GROUPS } from '../../course/course';
import type { Lesson } from '../../formats/lesson/schema';
import type { MenuGroup, MenuItem } from '../kit/controls/menu-items';
import { listDrafts } from './editor/drafts';
import { editDraft, writeNewLesson } from './editor/actions';
import { useMarking } from './place';
import { goTo } from './play';

function itemOf(lesson: Lesson): MenuItem {
  return { label: lesson.title, run: () => goTo({ lesson, student: '' }, 0) };
}

export function lessonGroups(): MenuGroup[] {
  const drafts = listDrafts().map(({ key, lesson }) => ({
    label: `Edit “${lesson.title}”`,
    run: () => editDraft(key),
  }));
  const teaching = [
    { label: 'Write a lesson or homework', run: writeNewLesson },
    ...drafts,
    { label: 'Mark homework', run: () => useMarking.setState({ files: [] }) },
  ];
  return [
    ...LESSON_GROUPS.map(({ title, lessons }) => ({ title, items: lessons.map(itemOf) })),
    { title: 'Homework', items: ASSIGNMENTS.map(itemOf) },
    { title: 'For teachers', items: teaching },
  ].filter(({ items }) => items.length > 0);
}
