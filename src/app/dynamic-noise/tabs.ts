import { lazy } from 'react';
import type { Scenario } from '../../formats/scenario/scenario';
import type { Exploration } from '../../service/exploration';
import type { Tab } from '../shell/tab';

function offered({ circuit, analysis }: Scenario, exploration: Exploration | null): boolean {
  const victim = exploration?.victim;
  if (!victim?.curve) return false;
  if (analysis.driverModel === 'dynamic-noise' || analysis.driverModel === 'choi') return true;
  return (
    circuit.kind === 'drawing' &&
    circuit.wires.some(({ name, driver }) => name === victim.name && driver.size !== undefined)
  );
}

export const DYNAMIC_NOISE_TABS: readonly Tab[] = [
  {
    panel: 'waveforms',
    id: 'dynamic-noise',
    title: 'Dynamic noise',
    question: 'How much noise does a switching gate let in?',
    View: lazy(async () => ({ default: (await import('./DynamicNoisePanel')).DynamicNoisePanel })),
    offered,
  },
];
