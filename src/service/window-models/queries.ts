import { onDemand } from '../on-demand';

export const WINDOW_MODEL_QUERIES = {
  compareAnalyses: onDemand(async () => (await import('./bounds')).compareAnalyses),
  netBounds: onDemand(async () => (await import('./bounds')).netBounds),
  skewWindows: onDemand(async () => (await import('./skew-windows')).skewWindows),
};
