import { onDemand } from '../on-demand';

export const BASE_WAVEFORM_QUERIES = {
  baseWaveforms: onDemand(async () => (await import('./base-waveforms')).baseWaveforms),
};
