import type { Lesson } from '../../lesson';

export const CORNER_LESSONS: readonly Lesson[] = [];
