import { onDemand } from '../on-demand';

export const DESIGN_QUERIES = {
  designNets: onDemand(async () => (await import('./net-table')).designNets),
  worstSlacks: onDemand(async () => (await import('./summary')).worstSlacks),
  endpointSlacks: onDemand(async () => (await import('./summary')).endpointSlacks),
  netSummary: onDemand(async () => (await import('./summary')).netSummary),
  requiredTime: onDemand(async () => (await import('./summary')).requiredTime),
  importReport: onDemand(async () => (await import('./summary')).importReport),
  netTableText: onDemand(async () => (await import('./exports')).netTableText),
  designSdfText: onDemand(async () => (await import('./exports')).designSdfText),
};
