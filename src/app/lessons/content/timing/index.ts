import type { Lesson } from '../../lesson';
import { chickenAndEgg } from './chicken-and-egg';
import { gaps } from './gaps';
import { latches } from './latches';
import { lattice } from './lattice';
import { oscillation } from './oscillation';
import { severalAggressors } from './several-aggressors';
import { twoAnswers } from './two-answers';

export const TIMING_LESSONS: readonly Lesson[] = [
  severalAggressors,
  chickenAndEgg,
  twoAnswers,
  lattice,
  oscillation,
  gaps,
  latches,
];
