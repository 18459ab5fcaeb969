import { onDemand } from '../on-demand';

export const COMPARE_QUERIES = {
  comparison: onDemand(async () => (await import('./comparison')).comparison),
  methodOverlays: onDemand(async () => (await import('./comparison')).methodOverlays),
  errorSweep: onDemand(async () => (await import('./sweep')).errorSweep),
};
