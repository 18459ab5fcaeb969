import { lazy } from 'react';
import type { Tab } from '../../kit/tab';
import { Canvas } from './canvas/Canvas';

export const CIRCUIT_TABS: readonly Tab[] = [
  {
    panel: 'circuit',
    id: 'circuit',
    title: 'Circuit',
    question: 'Which wires run beside which?',
    words: 'drawing canvas',
    needs: ['a drawing', 'two-aggressors'],
    View: Canvas,
    offered: ({ circuit }) => circuit.kind === 'drawing',
  },
  {
    panel: 'circuit',
    id: 'nets',
    title: 'Nets',
    question: 'Which nets suffer most?',
    needs: ['a SPEF or a design', 'routed-design'],
    View: lazy(() => import('./extraction/ExtractionPanel')),
    offered: ({ circuit }) => circuit.kind === 'extraction' || circuit.kind === 'benchmark',
  },
];
