import { lazy } from 'react';
import type { Tab } from '../shell/tab';

export const TRUE_NOISE_TABS: readonly Tab[] = [
  {
    panel: 'curve',
    id: 'logic',
    title: 'Logic',
    question: 'How much of the glitch can the logic really cause?',
    inRow: ({ circuit }) => circuit.kind === 'benchmark',
    View: lazy(async () => ({ default: (await import('./LogicPanel')).LogicPanel })),
    offered: ({ circuit }) =>
      circuit.kind === 'drawing'
        ? circuit.wires.some(({ input }) => input.kind === 'gate')
        : circuit.kind !== 'extraction',
  },
];
