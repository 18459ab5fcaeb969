import { lazy } from 'react';
import type { Tab } from '../shell/tab';
import { useWorkspace } from '../store/workspace';

const ID = 'base-waveforms';

export const BASE_WAVEFORM_TABS: readonly Tab[] = [
  {
    panel: 'curve',
    id: ID,
    title: 'Base waveforms',
    View: lazy(async () => ({ default: (await import('./BaseWaveformsPanel')).BaseWaveformsPanel })),
    offered: () => Object.values(useWorkspace.getState().view.tabs).some((open) => open === 'receiver' || open === ID),
  },
];
