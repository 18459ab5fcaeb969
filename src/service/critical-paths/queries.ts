import { onDemand } from '../on-demand';

export const CRITICAL_PATH_QUERIES = {
  truePaths: onDemand(async () => (await import('./true-paths')).truePaths),
};
