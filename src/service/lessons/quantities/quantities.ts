import type { Topic } from '../../../engine/circuit/topics';
import { CIRCUIT_QUANTITIES } from './circuit';
import type { Quantities, Quantity } from './quantity';
import { WAVEFORM_QUANTITIES } from './waveforms';

export const QUANTITIES_BY_TOPIC: readonly (readonly [Topic, Quantities])[] = [
  ['waveforms', WAVEFORM_QUANTITIES],
  ['circuit', CIRCUIT_QUANTITIES],
];

export const QUANTITIES: ReadonlyMap<string, Quantity> = new Map(
  QUANTITIES_BY_TOPIC.flatMap(([, quantities]) => Object.entries(quantities)),
);
