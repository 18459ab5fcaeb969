import { onDemand } from '../on-demand';

export const REALIZABLE_QUERIES = {
  aggressorSet: onDemand(async () => (await import('./aggressor-set')).aggressorSet),
  netNames: onDemand(async () => (await import('./net-names')).netNames),
};
