import { onDemand } from '../core/on-demand';
import { clusterLayout } from './cluster-layout';
import { findNets, listNets } from './net-list';

export const CIRCUIT_QUERIES = {
  listNets,
  findNets,
  clusterLayout,
  schematic: onDemand(async () => (await import('./schematic')).schematic),
};
