/** Every tab, in order. */
import { lazy, memo } from 'react';
import { Canvas } from '../canvas/Canvas';
import { ConvergencePanel } from '../plots/ConvergencePanel';
import { DelayCurvePanel } from '../plots/DelayCurvePanel';
import { WaveformsPanel } from '../plots/WaveformsPanel';
import { WindowsPanel } from '../plots/WindowsPanel';
import { FIXPOINT_TABS } from '../fixpoints/tabs';
import { WINDOW_MODEL_TABS } from '../window-models/tabs';
import { GAP_TABS } from '../gaps/tabs';
import { CLOCK_TABS } from '../clocks/tabs';
import { DESIGN_TABS } from '../design/tabs';
import { FIX_TABS } from '../fixes/tabs';
import { PATH_TABS } from '../paths/tabs';
import { COMPARE_TABS } from '../compare/tabs';
import { STATISTICS_TABS } from '../statistics/tabs';
import { CORNER_TABS } from '../corners/tabs';
import { DYNAMIC_NOISE_TABS } from '../dynamic-noise/tabs';
import { GATE_NOISE_TABS } from '../gate-noise/tabs';
import { RECEIVER_TABS } from '../receiver/tabs';
import { BASE_WAVEFORM_TABS } from '../base-waveforms/tabs';
import { TRUE_NOISE_TABS } from '../true-noise/tabs';
import { REALIZABLE_TABS } from '../realizable/tabs';
import { CRITICAL_PATH_TABS } from '../critical-paths/tabs';
import type { Tab } from './tab';

/** For views that iterate a whole circuit many times over, which takes too long with thousands of gates. */
function unlessBenchmark(tab: Tab): Tab {
  return {
    ...tab,
    offered: (scenario, exploration) =>
      scenario.circuit.kind !== 'benchmark' && (tab.offered?.(scenario, exploration) ?? true),
  };
}

export const TABS: readonly Tab[] = [
  {
    panel: 'circuit',
    id: 'circuit',
    title: 'Circuit',
    question: 'Which wires run beside which?',
    View: Canvas,
    offered: ({ circuit }) => circuit.kind === 'drawing',
  },
  {
    panel: 'circuit',
    id: 'nets',
    title: 'Nets',
    question: 'Which nets suffer most?',
    View: lazy(() => import('../extraction/ExtractionPanel')),
    offered: ({ circuit }) => circuit.kind === 'extraction' || circuit.kind === 'benchmark',
  },
  {
    panel: 'windows',
    id: 'windows',
    title: 'Windows',
    question: 'When can each net switch?',
    View: memo(WindowsPanel),
  },
  {
    panel: 'waveforms',
    id: 'waveforms',
    title: 'Waveforms',
    question: 'What does the noise do to the victim’s edge?',
    View: memo(WaveformsPanel),
  },
  {
    panel: 'convergence',
    id: 'convergence',
    title: 'Convergence',
    question: 'How do the windows settle, pass by pass?',
    View: memo(ConvergencePanel),
  },
  {
    panel: 'curve',
    id: 'curve',
    title: 'Delay change curve',
    question: 'How does the delay depend on an aggressor’s timing?',
    View: memo(DelayCurvePanel),
  },
  ...[...FIXPOINT_TABS, ...WINDOW_MODEL_TABS, ...GAP_TABS].map(unlessBenchmark),
  ...CLOCK_TABS,
  ...DESIGN_TABS,
  ...FIX_TABS,
  ...PATH_TABS,
  ...COMPARE_TABS,
  ...STATISTICS_TABS,
  ...CORNER_TABS,
  ...DYNAMIC_NOISE_TABS,
  ...GATE_NOISE_TABS,
  ...RECEIVER_TABS,
  ...BASE_WAVEFORM_TABS,
  ...TRUE_NOISE_TABS,
  ...REALIZABLE_TABS,
  ...CRITICAL_PATH_TABS,
];
