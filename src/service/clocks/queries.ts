import { onDemand } from '../on-demand';

export const CLOCK_QUERIES = {
  clocking: onDemand(async () => (await import('./clocking')).clocking),
};
