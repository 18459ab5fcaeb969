import type { Lesson } from '../../lesson';

export const COMPARE_LESSONS: readonly Lesson[] = [];
