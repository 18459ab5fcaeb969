import type { Lesson } from '../../lesson';

export const TRUE_NOISE_LESSONS: readonly Lesson[] = [];
