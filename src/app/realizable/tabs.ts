import { lazy } from 'react';
import type { Tab } from '../shell/tab';

export const REALIZABLE_TABS: readonly Tab[] = [
  {
    panel: 'windows',
    id: 'aggressor-set',
    title: 'Aggressor set',
    question: 'Which aggressors can switch together?',
    View: lazy(async () => ({ default: (await import('./AggressorSetPanel')).AggressorSetPanel })),
    // Declared groups keep the tab whatever the victim, as it holds their editor.
    offered: ({ circuit, exclusive }, exploration) =>
      exclusive !== undefined ||
      ((exploration?.victim?.aggressors.length ?? 0) >= 2 &&
        (circuit.kind !== 'drawing' || circuit.wires.some(({ input }) => input.kind === 'gate'))),
  },
];
