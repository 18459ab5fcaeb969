import { memo } from 'react';
import type { Tab } from '../../kit/tab';
import { DelayCurvePanel } from './DelayCurvePanel';
import { WaveformsPanel } from './WaveformsPanel';

export const WAVEFORM_TABS: readonly Tab[] = [
  {
    panel: 'waveforms',
    id: 'waveforms',
    title: 'Waveforms',
    question: 'What does the noise do to the victim’s edge?',
    words: 'SPICE pulse glitch',
    View: memo(WaveformsPanel),
  },
  {
    panel: 'curve',
    id: 'curve',
    title: 'Delay change curve',
    question: 'How does the delay depend on an aggressor’s timing?',
    words: 'skew alignment',
    View: memo(DelayCurvePanel),
  },
];
