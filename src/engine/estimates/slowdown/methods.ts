import type { Method } from '../method';
import { joint } from './joint';
import { peakAlignment } from './peak-alignment';
import { relativeWindow } from './relative-window';
import { sumOfSingles } from './sum-of-singles';
import { switchFactor, switchFactor3 } from './switch-factor';

export const SLOWDOWN_METHODS: readonly Method[] = [
  switchFactor,
  switchFactor3,
  peakAlignment,
  sumOfSingles,
  relativeWindow,
  joint,
];
