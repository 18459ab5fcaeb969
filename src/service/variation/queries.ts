import { onDemand } from '../core/on-demand';

export const VARIATION_QUERIES = {
  delayStatistics: onDemand(async () => (await import('./statistics/delay-statistics')).delayStatistics),
  skewMap: onDemand(async () => (await import('./statistics/skew-map')).skewMap),
  corners: onDemand(async () => (await import('./corners/corners')).corners),
  extractedCorners: onDemand(async () => (await import('./corners/extracted')).extractedCorners),
};
