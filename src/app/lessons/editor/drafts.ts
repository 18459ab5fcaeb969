/** An author's lessons, saved in this browser at every change. */
import { create } from 'zustand';
import { readLesson, writeLesson } from '../../../formats/lesson/file';
import type { Lesson } from '../../../formats/lesson/schema';
import { attempt } from '../../state/keeping/snapshot';

const PREFIX = 'crosstalk-explorer:lesson:';

interface Drafts {
  /** By key, which starts with the time of its making. */
  readonly lessons: ReadonlyMap<string, Lesson>;
  /** Why the last change is not in the browser's storage. */
  readonly unsaved: string | null;
}

/** One that cannot be read, such as a newer release's, is left where it is. */
function stored(): [string, Lesson][] {
  const keys = (attempt(() => Object.keys(localStorage)) ?? []).filter((key) => key.startsWith(PREFIX));
  return keys.flatMap((key) => {
    const lesson = attempt(() => readLesson({ name: key, text: localStorage.getItem(key) ?? '' }).lesson);
    return lesson ? [[key.slice(PREFIX.length), lesson] as [string, Lesson]] : [];
  });
}

export const useDrafts = create<Drafts>(() => ({ lessons: new Map(stored()), unsaved: null }));

// Another tab's edits arrive here, so that this one never writes an older draft over them.
addEventListener('storage', ({ key, newValue }) => {
  if (!key?.startsWith(PREFIX) || newValue === null) return;
  const lesson = attempt(() => readLesson({ name: key, text: newValue }).lesson);
  if (lesson)
    useDrafts.setState(({ lessons }) => ({ lessons: new Map(lessons).set(key.slice(PREFIX.length), lesson) }));
});

/** The newest first. */
export function listDrafts(): { key: string; lesson: Lesson }[] {
  return [...useDrafts.getState().lessons]
    .map(([key, lesson]) => ({ key, lesson }))
    .sort((a, b) => (a.key < b.key ? 1 : -1));
}

export function saveDraft(key: string, lesson: Lesson): void {
  const text = writeLesson(lesson);
  let unsaved = null;
  try {
    // What could not be read back must not replace what can.
    readLesson({ name: 'This draft', text });
    if (attempt(() => localStorage.setItem(PREFIX + key, text)) === null) {
      unsaved = 'This browser will not save the draft. Download it under Share before you close the tab.';
    }
  } catch (error) {
    unsaved = `The last change is not saved. ${(error as Error).message}`;
  }
  useDrafts.setState(({ lessons }) => ({ lessons: new Map(lessons).set(key, lesson), unsaved }));
}

export function removeDraft(key: string): void {
  attempt(() => localStorage.removeItem(PREFIX + key));
  useDrafts.setState(({ lessons }) => ({ lessons: new Map([...lessons].filter(([each]) => each !== key)) }));
}
