import { lazy } from 'react';
import type { Tab } from '../../kit/tab';

export const LOGIC_TABS: readonly Tab[] = [
  {
    panel: 'curve',
    id: 'logic',
    title: 'Logic',
    question: 'How much of the glitch can the logic really cause?',
    words: 'SAT vectors',
    needs: ['logic gates', 'false-noise'],
    inRow: ({ circuit }) => circuit.kind === 'benchmark',
    View: lazy(async () => ({ default: (await import('./true-noise/LogicPanel')).LogicPanel })),
    offered: ({ circuit }) =>
      circuit.kind === 'drawing'
        ? circuit.wires.some(({ input }) => input.kind === 'gate')
        : circuit.kind !== 'extraction',
  },
  {
    panel: 'windows',
    id: 'aggressor-set',
    title: 'Aggressor set',
    question: 'Which aggressors can switch together?',
    needs: ['logic gates and two aggressors', 'realizable-set'],
    View: lazy(async () => ({ default: (await import('./realizable/AggressorSetPanel')).AggressorSetPanel })),
    // Declared groups keep the tab whatever the victim, as it holds their editor.
    offered: ({ circuit, exclusive }, exploration) =>
      exclusive !== undefined ||
      ((exploration?.victim?.aggressors.length ?? 0) >= 2 &&
        (circuit.kind !== 'drawing' || circuit.wires.some(({ input }) => input.kind === 'gate'))),
  },
  {
    panel: 'circuit',
    id: 'true-paths',
    title: 'True paths',
    question: 'Which long paths can the logic really take?',
    words: 'false critical',
    needs: ['logic gates', 'false-path'],
    inRow: ({ circuit }) => circuit.kind === 'benchmark',
    View: lazy(() => import('./paths/TruePathsPanel')),
    offered: ({ circuit }) =>
      circuit.kind === 'drawing'
        ? circuit.wires.some(({ input }) => input.kind === 'gate')
        : circuit.kind !== 'extraction',
  },
];
