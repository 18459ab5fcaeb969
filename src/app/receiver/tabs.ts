import { lazy } from 'react';
import type { Tab } from '../shell/tab';

export const RECEIVER_TABS: readonly Tab[] = [
  {
    panel: 'waveforms',
    id: 'receiver',
    title: 'Receiver',
    question: 'What does the next gate make of the noisy edge?',
    View: lazy(async () => ({ default: (await import('./ReceiverPanel')).ReceiverPanel })),
    offered: (_, exploration) => Boolean(exploration?.victim?.delay),
  },
];
