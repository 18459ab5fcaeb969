import type { Lesson } from '../../lesson';

export const RECEIVER_LESSONS: readonly Lesson[] = [];
