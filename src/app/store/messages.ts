import { create } from 'zustand';

/** The latest thing that was refused or went wrong, until the user dismisses it. */
export const useProblem = create<{ readonly problem: string | null }>(() => ({ problem: null }));

export function showProblem(problem: string | null): void {
  useProblem.setState({ problem });
}
