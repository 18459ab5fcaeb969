/** Every question that the page can ask about a scenario. A new one is a function and a line in its topic's list. */
import { CIRCUIT_QUERIES } from './circuit/queries';
import { catalogue } from './core/catalogue';
import { onDemand } from './core/on-demand';
import { LAYOUT_QUERIES } from './design/layout/queries';
import { DESIGN_QUERIES } from './design/queries';
import { ESTIMATE_QUERIES } from './estimates/queries';
import { explore, slide } from './explore';
import { FIXPOINT_QUERIES } from './fixpoints/queries';
import { GATE_QUERIES } from './gates/queries';
import { LOGIC_QUERIES } from './logic/queries';
import { PAPER_QUERIES } from './papers/queries';
import { VARIATION_QUERIES } from './variation/queries';
import { WINDOW_QUERIES } from './windows/queries';

export const QUERIES = {
  catalogue,
  explore,
  slide,
  exploreQuickly: onDemand(async () => (await import('./gates/drivers/quick')).exploreQuickly),
  working: onDemand(async () => (await import('./fixpoints/working/working')).working),
  scenarioText: onDemand(async () => (await import('./exports')).scenarioText),
  deckText: onDemand(async () => (await import('./exports')).deckText),
  driverTableText: onDemand(async () => (await import('./exports')).driverTableText),
  ...CIRCUIT_QUERIES,
  ...WINDOW_QUERIES,
  ...FIXPOINT_QUERIES,
  fixpointGroups: onDemand(async () => (await import('./design-fixpoints')).differenceSummary),
  ...DESIGN_QUERIES,
  ...LAYOUT_QUERIES,
  ...ESTIMATE_QUERIES,
  ...VARIATION_QUERIES,
  ...GATE_QUERIES,
  ...LOGIC_QUERIES,
  ...PAPER_QUERIES,
};

export type QueryName = keyof typeof QUERIES;
export type QueryArguments<Name extends QueryName> =
  Parameters<(typeof QUERIES)[Name]> extends [unknown, ...infer Rest] ? Rest : [];
export type QueryResult<Name extends QueryName> = Awaited<ReturnType<(typeof QUERIES)[Name]>>;
