import { lazy } from 'react';
import type { Scenario } from '../../../formats/scenario/scenario';
import type { Exploration } from '../../../service/core/exploration';
import type { Tab } from '../../kit/tab';

function hasDynamicNoise({ circuit, analysis }: Scenario, exploration: Exploration | null): boolean {
  const victim = exploration?.victim;
  if (!victim?.curve) return false;
  if (analysis.driverModel === 'dynamic-noise' || analysis.driverModel === 'choi') return true;
  return (
    circuit.kind === 'drawing' &&
    circuit.wires.some(({ name, driver }) => name === victim.name && driver.size !== undefined)
  );
}

/** A library cell or a sized gate drives the victim. */
function hasRealDriver({ circuit }: Scenario, exploration: Exploration | null): boolean {
  const victim = exploration?.victim;
  if (!victim) return false;
  if (circuit.kind !== 'drawing') return circuit.kind === 'design';
  return circuit.wires.some(({ name, driver }) => name === victim.name && driver.size !== undefined);
}

export const GATE_TABS: readonly Tab[] = [
  {
    panel: 'waveforms',
    id: 'dynamic-noise',
    title: 'Dynamic noise',
    question: 'How much noise does a switching gate let in?',
    needs: ['a sized gate', 'dynamic-noise'],
    View: lazy(async () => ({ default: (await import('./dynamic-noise/DynamicNoisePanel')).DynamicNoisePanel })),
    offered: hasDynamicNoise,
  },
  {
    panel: 'waveforms',
    id: 'driver',
    title: 'Driver',
    question: 'How well does the driver model match the gate?',
    needs: ['a sized gate or a cell', 'table-driver'],
    View: lazy(async () => ({ default: (await import('./tables/DriverPanel')).DriverPanel })),
    offered: hasRealDriver,
  },
  {
    panel: 'curve',
    id: 'glitch',
    title: 'Glitch',
    question: 'Does the glitch get through the next gate?',
    words: 'noise margin immunity',
    needs: ['a sized gate or a cell', 'two-glitches'],
    View: lazy(async () => ({ default: (await import('./tables/GlitchPanel')).GlitchPanel })),
    offered: hasRealDriver,
  },
  {
    panel: 'waveforms',
    id: 'receiver',
    title: 'Receiver',
    question: 'What does the next gate make of the noisy edge?',
    words: 'equivalent waveform',
    needs: ['a victim that switches', 'noisy-receiver'],
    View: lazy(async () => ({ default: (await import('./receiver/ReceiverPanel')).ReceiverPanel })),
    offered: (_, exploration) => Boolean(exploration?.victim?.delay),
  },
  {
    panel: 'curve',
    id: 'base-waveforms',
    title: 'Base waveforms',
    question: 'How few shapes can stand for every noisy edge?',
    needs: ['a victim that switches', 'noisy-receiver'],
    View: lazy(async () => ({ default: (await import('./base-waveforms/BaseWaveformsPanel')).BaseWaveformsPanel })),
    offered: (_, exploration) => Boolean(exploration?.victim?.delay),
  },
];
