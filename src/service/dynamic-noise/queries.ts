import { onDemand } from '../on-demand';

export const DYNAMIC_NOISE_QUERIES = {
  noisePulses: onDemand(async () => (await import('./pulses')).noisePulses),
  correctedCurves: onDemand(async () => (await import('./curves')).correctedCurves),
};
