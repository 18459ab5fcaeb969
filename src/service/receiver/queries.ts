import { onDemand } from '../on-demand';

export const RECEIVER_QUERIES = {
  receiverView: onDemand(async () => (await import('./receiver-view')).receiverView),
};
