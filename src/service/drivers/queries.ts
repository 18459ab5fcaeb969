import { onDemand } from '../on-demand';

export const DRIVER_QUERIES = {
  driverModels: onDemand(async () => (await import('./cases')).listDriverModels),
};
