/** The built-in lessons and assignments. Each is a file in the format that teachers write. */
import { readLesson } from '../formats/lesson/file';
import type { Lesson } from '../formats/lesson/schema';
import firstGlitch from './waveforms/first-glitch.json';

function read(json: { readonly id: string }): Lesson {
  return readLesson({ name: `${json.id}.json`, text: JSON.stringify(json) }).lesson;
}

/** In teaching order. */
export const LESSON_GROUPS: readonly { readonly title: string; readonly lessons: readonly Lesson[] }[] = [
  { title: 'Waveforms', lessons: [firstGlitch].map(read) },
];

export const LESSONS = LESSON_GROUPS.flatMap((group) => group.lessons);

export const ASSIGNMENTS: readonly Lesson[] = [].map(read);

export function findBuiltIn(id: string): Lesson | undefined {
  return [...LESSONS, ...ASSIGNMENTS].find((lesson) => lesson.id === id);
}
