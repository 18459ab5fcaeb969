import type { Lesson } from '../../lesson';

export const DRIVER_LESSONS: readonly Lesson[] = [];
