import { onDemand } from '../on-demand';

export const SPICE_QUERIES = {
  spiceCheckPlan: onDemand(async () => (await import('./plans')).checkPlan),
  spiceSweepPlan: onDemand(async () => (await import('./plans')).sweepPlan),
  spiceWorstPlan: onDemand(async () => (await import('./plans')).shownWorstPlan),
  spicePathPlan: onDemand(async () => (await import('./path-plans')).designPathPlan),
  spiceChainPlan: onDemand(async () => (await import('./path-plans')).chainPlan),
};
