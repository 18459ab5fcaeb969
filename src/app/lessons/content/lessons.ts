import type { Lesson } from '../lesson';
import { BASIC_LESSONS } from './basics';
import { DESIGN_LESSONS } from './design';
import { FIXING_LESSONS } from './fixing';
import { TIMING_LESSONS } from './timing';
import { COMPARE_LESSONS } from './compare';
import { STATISTICS_LESSONS } from './statistics';
import { CORNER_LESSONS } from './corners';
import { DRIVER_LESSONS } from './drivers';
import { RECEIVER_LESSONS } from './receiver';
import { TRUE_NOISE_LESSONS } from './true-noise';

/** The Lessons menu, in teaching order. */
export const LESSON_GROUPS: readonly { readonly title: string; readonly lessons: readonly Lesson[] }[] = [
  { title: 'Noise and delay', lessons: BASIC_LESSONS },
  { title: 'Windows and iteration', lessons: TIMING_LESSONS },
  { title: 'Fixing crosstalk', lessons: FIXING_LESSONS },
  { title: 'Routed designs', lessons: DESIGN_LESSONS },
  { title: 'Estimates and variation', lessons: [...COMPARE_LESSONS, ...STATISTICS_LESSONS, ...CORNER_LESSONS] },
  { title: 'Real gates', lessons: [...DRIVER_LESSONS, ...RECEIVER_LESSONS] },
  { title: 'Logic', lessons: [...TRUE_NOISE_LESSONS] },
];

export const LESSONS = LESSON_GROUPS.flatMap((group) => group.lessons);
