/** What the Run view lends to the drawing and the window bars while it is open. */
import { create } from 'zustand';
import type { ManyRuns } from '../../service/fixpoints/runs/many-runs';

interface RunState {
  readonly many: ManyRuns | null;
  /** By net, then receiver: the share of the supply at the scrubber. */
  readonly voltages: ReadonlyMap<string, readonly number[]> | null;
}

export const useRun = create<RunState>(() => ({ many: null, voltages: null }));

export const RUN_TAB = 'run';

export function voltageColour(share: number): string {
  const percent = Math.round(100 * Math.max(0, Math.min(1, share)));
  return `color-mix(in oklab, var(--voltage-high) ${percent}%, var(--voltage-low))`;
}
