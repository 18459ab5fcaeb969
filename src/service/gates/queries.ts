import { onDemand } from '../core/on-demand';

export const GATE_QUERIES = {
  driverModels: onDemand(async () => (await import('./drivers/cases')).listDriverModels),
  secondOpinion: onDemand(async () => (await import('./drivers/second-opinion')).secondOpinion),
  noisePulses: onDemand(async () => (await import('./dynamic-noise/pulses')).noisePulses),
  correctedCurves: onDemand(async () => (await import('./dynamic-noise/curves')).correctedCurves),
  driverSurface: onDemand(async () => (await import('./tables/driver-surface')).driverSurface),
  passedGlitch: onDemand(async () => (await import('./tables/passed-glitch')).passedGlitch),
  spiceCheckPlan: onDemand(async () => (await import('./spice/plans')).checkPlan),
  spiceDeckPlan: onDemand(async () => (await import('./spice/plans')).deckPlan),
  spiceSweepPlan: onDemand(async () => (await import('./spice/plans')).sweepPlan),
  spiceWorstPlan: onDemand(async () => (await import('./spice/plans')).shownWorstPlan),
  spicePathPlan: onDemand(async () => (await import('./spice/path-plans')).designPathPlan),
  spiceChainPlan: onDemand(async () => (await import('./spice/path-plans')).chainPlan),
  receiverView: onDemand(async () => (await import('./receiver/receiver-view')).receiverView),
  baseWaveforms: onDemand(async () => (await import('./base-waveforms/base-waveforms')).baseWaveforms),
};
