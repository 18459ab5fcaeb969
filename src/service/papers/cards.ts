/** Each paper's card, by the paper's id. A card brings its method's code, so it is fetched on its own. */
import type { Card } from './card';

export const CARDS: Readonly<Record<string, () => Promise<{ readonly card: Card }>>> = {
  // Waveforms

  // Fixpoints
  'viswanathan-lattice': () => import('./fixpoints/viswanathan-lattice'),

  // Windows

  // Routed designs

  // Estimates

  // Variation

  // Real gates

  // Logic
};
