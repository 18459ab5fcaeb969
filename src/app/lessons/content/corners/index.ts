import type { Lesson } from '../../lesson';
import { processCorners } from './process-corners';

export const CORNER_LESSONS: readonly Lesson[] = [processCorners];
