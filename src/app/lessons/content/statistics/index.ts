import type { Lesson } from '../../lesson';
import { likelyDelays } from './likely-delays';

export const STATISTICS_LESSONS: readonly Lesson[] = [likelyDelays];
