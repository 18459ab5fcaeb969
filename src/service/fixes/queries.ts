import { onDemand } from '../on-demand';

export const FIX_QUERIES = {
  fixOptions: onDemand(async () => (await import('./candidates')).fixOptions),
  standing: onDemand(async () => (await import('./standing')).standing),
  cutOut: onDemand(async () => (await import('./cut-out')).cutOut),
};
