import { lazy } from 'react';
import type { Scenario } from '../../formats/scenario/scenario';
import type { Exploration } from '../../service/exploration';
import type { Tab } from '../shell/tab';

/** A library cell or a sized gate drives the victim. */
function hasRealDriver({ circuit }: Scenario, exploration: Exploration | null): boolean {
  const victim = exploration?.victim;
  if (!victim) return false;
  if (circuit.kind !== 'drawing') return circuit.kind === 'design';
  return circuit.wires.some(({ name, driver }) => name === victim.name && driver.size !== undefined);
}

export const GATE_NOISE_TABS: readonly Tab[] = [
  {
    panel: 'waveforms',
    id: 'driver',
    title: 'Driver',
    question: 'How well does the driver model match the gate?',
    View: lazy(async () => ({ default: (await import('./DriverPanel')).DriverPanel })),
    offered: hasRealDriver,
  },
  {
    panel: 'curve',
    id: 'glitch',
    title: 'Glitch',
    question: 'Does the glitch get through the next gate?',
    View: lazy(async () => ({ default: (await import('./GlitchPanel')).GlitchPanel })),
    offered: hasRealDriver,
  },
];
