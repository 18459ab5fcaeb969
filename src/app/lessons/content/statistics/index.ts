import type { Lesson } from '../../lesson';

export const STATISTICS_LESSONS: readonly Lesson[] = [];
