import type { Lesson } from '../../lesson';
import { fixingAVictim } from './fixing-a-victim';

export const FIXING_LESSONS: readonly Lesson[] = [fixingAVictim];
