import { onDemand } from '../on-demand';

export const TRUE_NOISE_QUERIES = {
  trueNoise: onDemand(async () => (await import('./true-noise')).trueNoise),
};
