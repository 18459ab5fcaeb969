import { onDemand } from '../core/on-demand';

export const FIXPOINT_QUERIES = {
  lattice: onDemand(async () => (await import('./lattice')).lattice),
  latticeRoute: onDemand(async () => (await import('./lattice')).latticeRoute),
  fixpointSupport: onDemand(async () => (await import('./lattice')).fixpointSupport),
  cobweb: onDemand(async () => (await import('./cobweb')).cobwebOf),
  fixpointSweep: onDemand(async () => (await import('./sweep')).fixpointSweep),
  scheduleRace: onDemand(async () => (await import('./schedules')).scheduleRace),
  manyRuns: onDemand(async () => (await import('./runs/many-runs')).manyRuns),
};
