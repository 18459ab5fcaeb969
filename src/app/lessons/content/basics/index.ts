import type { Lesson } from '../../lesson';
import { alignment } from './alignment';
import { delayChange } from './delay-change';
import { firstGlitch } from './first-glitch';

export const BASIC_LESSONS: readonly Lesson[] = [firstGlitch, delayChange, alignment];
