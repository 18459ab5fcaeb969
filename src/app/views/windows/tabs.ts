import { lazy, memo } from 'react';
import type { Tab } from '../../kit/tab';
import { RUN_TAB } from '../../state/run';
import { WindowsPanel } from './WindowsPanel';

function ofModel(model: string): Pick<Tab, 'model' | 'offered'> {
  return { model, offered: ({ analysis }) => analysis.model === model };
}

export const WINDOW_TABS: readonly Tab[] = [
  {
    panel: 'windows',
    id: 'windows',
    title: 'Windows',
    question: 'When can each net switch?',
    words: 'arrival timing',
    View: memo(WindowsPanel),
  },
  {
    panel: 'waveforms',
    id: RUN_TAB,
    title: 'Run',
    question: 'What does the whole circuit really do?',
    words: 'simulate',
    needs: ['a drawing', 'two-aggressors'],
    View: lazy(() => import('./runs/RunPanel')),
    offered: ({ circuit }) => circuit.kind === 'drawing',
  },
  {
    panel: 'curve',
    id: 'bounds',
    title: 'Bounds',
    question: 'How pessimistic is each window model?',
    needs: ['two nets', 'five-analyses'],
    View: lazy(async () => ({ default: (await import('./models/BoundsPanel')).BoundsPanel })),
    offered: (_, exploration) => (exploration?.netCount ?? 0) > 1,
  },
  {
    panel: 'windows',
    id: 'skew-windows',
    title: 'Skew windows',
    question: 'At which skews does each aggressor matter?',
    ...ofModel('skew-window'),
    inRow: () => true,
    View: lazy(async () => ({ default: (await import('./models/SkewWindowsPanel')).SkewWindowsPanel })),
  },
  {
    panel: 'curve',
    id: 'slot-noise',
    title: 'Slot noise',
    question: 'In which time slot does the noise add up most?',
    ...ofModel('time-slots'),
    inRow: () => true,
    View: lazy(async () => ({ default: (await import('./gaps/SlotNoisePanel')).SlotNoisePanel })),
  },
  {
    panel: 'curve',
    id: 'observable',
    title: 'Observable',
    question: 'Which aggressors move the ends of each interval?',
    ...ofModel('stability-intervals'),
    inRow: () => true,
    View: lazy(async () => ({ default: (await import('./gaps/ObservablePanel')).ObservablePanel })),
  },
  {
    panel: 'windows',
    id: 'clocking',
    title: 'Clocking',
    question: 'Does each latch and flip-flop meet its clock?',
    words: 'setup hold borrowing',
    needs: ['a drawing with a clock', 'time-borrowing'],
    inRow: () => true,
    View: lazy(async () => ({ default: (await import('./clocks/ClockingPanel')).ClockingPanel })),
    offered: ({ circuit }) => circuit.kind === 'drawing' && circuit.clock !== undefined,
  },
];
