import { onDemand } from '../core/on-demand';
import { clusterLayout } from './cluster-layout';
import { listNets } from './net-list';

export const CIRCUIT_QUERIES = {
  listNets,
  clusterLayout,
  schematic: onDemand(async () => (await import('./schematic')).schematic),
};
