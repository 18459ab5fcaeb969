import { create } from 'zustand';
import type { Exploration } from '../../service/core/exploration';
import { useWorkspace } from './workspace';

interface Results {
  /** The last good answer. It stays on show while a newer one is worked out, and if that fails. */
  readonly exploration: Exploration | null;
  /** A newer answer is on its way. In a drag, an estimate marked `provisional` counts as an answer. */
  readonly stale: boolean;
}

export const useResults = create<Results>(() => ({ exploration: null, stale: true }));

/** What the plots compare the result with. */
export interface Baseline {
  readonly exploration: Exploration;
  /** The user has pinned it. Otherwise it is the result before the last edit, and each edit replaces it. */
  readonly pinned: boolean;
}

export const useBaseline = create<Baseline | null>(() => null);

/** Selects from the baseline if it is pinned. */
export function usePinned<Part>(select: (pinned: Baseline | null) => Part): Part {
  return useBaseline((baseline) => select(baseline?.pinned ? baseline : null));
}

export function pinResult(): void {
  if (settled) useBaseline.setState({ exploration: settled, pinned: true }, true);
}

export function unpinResult(): void {
  useBaseline.setState(null, true);
}

/** The newest result that answered this document in full. */
let settled: Exploration | null = null;

export const lastFullResult = (): Exploration | null => settled;

useResults.subscribe(({ exploration, stale }) => {
  if (!stale && !exploration?.victim?.provisional) settled = exploration;
});
// The history gains one step for a whole drag, and so does the ghost.
useWorkspace.temporal.subscribe(() => {
  if (settled && !useBaseline.getState()?.pinned) useBaseline.setState({ exploration: settled, pinned: false }, true);
});
useWorkspace.subscribe(({ origin, scenario }, before) => {
  if (origin === before.origin) return;
  // A lesson's next step may carry on with the same scenario, and then no new result comes.
  if (scenario !== before.scenario) settled = null;
  unpinResult();
});
