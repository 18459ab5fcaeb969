import { lazy } from 'react';
import type { Tab } from '../shell/tab';

export const BASE_WAVEFORM_TABS: readonly Tab[] = [
  {
    panel: 'curve',
    id: 'base-waveforms',
    title: 'Base waveforms',
    question: 'How few shapes can stand for every noisy edge?',
    View: lazy(async () => ({ default: (await import('./BaseWaveformsPanel')).BaseWaveformsPanel })),
    offered: (_, exploration) => Boolean(exploration?.victim?.delay),
  },
];
