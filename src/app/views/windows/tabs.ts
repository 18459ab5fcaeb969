import { lazy, memo } from 'react';
import type { Tab } from '../../kit/tab';
import { RUN_TAB } from '../../state/run';
import { WindowsPanel } from './WindowsPanel';

export const WINDOW_TABS: readonly Tab[] = [
  {
    panel: 'windows',
    id: 'windows',
    title: 'Windows',
    question: 'When can each net switch?',
    View: memo(WindowsPanel),
  },
  {
    panel: 'waveforms',
    id: RUN_TAB,
    title: 'Run',
    question: 'What does the whole circuit really do?',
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
    needs: ['the skew window model', 'skew-windows'],
    inRow: () => true,
    View: lazy(async () => ({ default: (await import('./models/SkewWindowsPanel')).SkewWindowsPanel })),
    offered: (scenario) => scenario.analysis.model === 'skew-window',
  },
  {
    panel: 'curve',
    id: 'slot-noise',
    title: 'Slot noise',
    question: 'In which time slot does the noise add up most?',
    needs: ['the time slot model', 'gaps-in-a-window'],
    inRow: () => true,
    View: lazy(async () => ({ default: (await import('./gaps/SlotNoisePanel')).SlotNoisePanel })),
    offered: (scenario) => scenario.analysis.model === 'time-slots',
  },
  {
    panel: 'curve',
    id: 'observable',
    title: 'Observable',
    question: 'Which aggressors move the ends of each interval?',
    needs: ['the stability interval model', 'clock-phases'],
    inRow: () => true,
    View: lazy(async () => ({ default: (await import('./gaps/ObservablePanel')).ObservablePanel })),
    offered: (scenario) => scenario.analysis.model === 'stability-intervals',
  },
  {
    panel: 'windows',
    id: 'clocking',
    title: 'Clocking',
    question: 'Does each latch and flip-flop meet its clock?',
    needs: ['a drawing with a clock', 'time-borrowing'],
    inRow: () => true,
    View: lazy(async () => ({ default: (await import('./clocks/ClockingPanel')).ClockingPanel })),
    offered: ({ circuit }) => circuit.kind === 'drawing' && circuit.clock !== undefined,
  },
];
