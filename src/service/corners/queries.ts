import { onDemand } from '../on-demand';

export const CORNER_QUERIES = {
  corners: onDemand(async () => (await import('./corners')).corners),
};
