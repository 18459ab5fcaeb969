import type { Setting } from '../circuit/settings';
import { WINDOW_MODELS } from '../timing/models/models';
import { INPUT_GLITCH } from './tables/settings';

/** Every method's settings, each once. */
export const ALL_SETTINGS: readonly Setting[] = [
  ...new Set(WINDOW_MODELS.flatMap((model) => model.settings ?? [])),
  ...Object.values(INPUT_GLITCH),
];
