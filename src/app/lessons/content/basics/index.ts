import type { Lesson } from '../../lesson';

export const BASIC_LESSONS: readonly Lesson[] = [];
