import type { Lesson } from '../../lesson';
import { falseNoise } from './false-noise';

export const TRUE_NOISE_LESSONS: readonly Lesson[] = [falseNoise];
