import { onDemand } from '../on-demand';

export const GATE_NOISE_QUERIES = {
  driverSurface: onDemand(async () => (await import('./driver-surface')).driverSurface),
  passedGlitch: onDemand(async () => (await import('./passed-glitch')).passedGlitch),
};
