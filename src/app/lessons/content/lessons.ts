import type { Lesson } from '../lesson';
import { BASIC_LESSONS } from './basics';
import { FIXING_LESSONS } from './fixing';
import { TIMING_LESSONS } from './timing';

/** The Lessons menu, in teaching order. */
export const LESSON_GROUPS: readonly { readonly title: string; readonly lessons: readonly Lesson[] }[] = [
  { title: 'Noise and delay', lessons: BASIC_LESSONS },
  { title: 'Windows and iteration', lessons: TIMING_LESSONS },
  { title: 'Fixing crosstalk', lessons: FIXING_LESSONS },
];

export const LESSONS = LESSON_GROUPS.flatMap((group) => group.lessons);
