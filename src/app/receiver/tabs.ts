import { lazy } from 'react';
import type { Tab } from '../shell/tab';

export const RECEIVER_TABS: readonly Tab[] = [
  {
    panel: 'waveforms',
    id: 'receiver',
    title: 'Receiver',
    View: lazy(async () => ({ default: (await import('./ReceiverPanel')).ReceiverPanel })),
    offered: (_, exploration) => Boolean(exploration?.victim?.delay),
  },
];
