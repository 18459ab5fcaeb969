import type { Topic } from '../../../engine/circuit/topics';
import { CIRCUIT_QUANTITIES } from './circuit';
import { DESIGN_QUANTITIES } from './design';
import { ESTIMATE_QUANTITIES } from './estimates';
import { FIXPOINT_QUANTITIES } from './fixpoints';
import { GATE_QUANTITIES } from './gates';
import { LOGIC_QUANTITIES } from './logic';
import type { Quantities, Quantity } from './quantity';
import { VARIATION_QUANTITIES } from './variation';
import { WAVEFORM_QUANTITIES } from './waveforms';
import { WINDOW_QUANTITIES } from './windows';

export const QUANTITIES_BY_TOPIC: readonly (readonly [Topic, Quantities])[] = [
  ['waveforms', WAVEFORM_QUANTITIES],
  ['circuit', CIRCUIT_QUANTITIES],
  ['windows', WINDOW_QUANTITIES],
  ['fixpoints', FIXPOINT_QUANTITIES],
  ['design', DESIGN_QUANTITIES],
  ['estimates', ESTIMATE_QUANTITIES],
  ['variation', VARIATION_QUANTITIES],
  ['gates', GATE_QUANTITIES],
  ['logic', LOGIC_QUANTITIES],
];

export const QUANTITIES: ReadonlyMap<string, Quantity> = new Map(
  QUANTITIES_BY_TOPIC.flatMap(([, quantities]) => Object.entries(quantities)),
);
