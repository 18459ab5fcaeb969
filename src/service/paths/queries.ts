import { onDemand } from '../on-demand';

export const PATH_QUERIES = {
  pathList: onDemand(async () => (await import('./worst-paths')).pathList),
  pathDetail: onDemand(async () => (await import('./worst-paths')).pathDetail),
  equivalentPathDetail: onDemand(async () => (await import('./equivalent-path')).equivalentPathDetail),
};
