import type { Lesson } from '../../lesson';
import { nextGate } from './next-gate';

export const RECEIVER_LESSONS: readonly Lesson[] = [nextGate];
