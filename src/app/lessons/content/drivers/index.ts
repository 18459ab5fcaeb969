import type { Lesson } from '../../lesson';
import { realGates } from './real-gates';

export const DRIVER_LESSONS: readonly Lesson[] = [realGates];
