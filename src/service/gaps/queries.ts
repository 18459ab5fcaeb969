import { onDemand } from '../on-demand';
import { timeline } from './timeline';

export const GAP_QUERIES = {
  timeline,
  slotNoise: onDemand(async () => (await import('./slot-noise')).slotNoise),
  observability: onDemand(async () => (await import('./observability')).observability),
};
