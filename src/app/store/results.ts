import { create } from 'zustand';
import type { Exploration } from '../../service/exploration';

interface Results {
  /** The last good answer. It stays on show while a newer one is worked out, and if that fails. */
  readonly exploration: Exploration | null;
  /** A newer answer is on its way. */
  readonly stale: boolean;
}

export const useResults = create<Results>(() => ({ exploration: null, stale: true }));
