import { onDemand } from '../on-demand';

export const STATISTICS_QUERIES = {
  delayStatistics: onDemand(async () => (await import('./delay-statistics')).delayStatistics),
  skewMap: onDemand(async () => (await import('./skew-map')).skewMap),
};
