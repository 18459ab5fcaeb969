import type { Lesson } from '../../lesson';
import { estimates } from './estimates';

export const COMPARE_LESSONS: readonly Lesson[] = [estimates];
