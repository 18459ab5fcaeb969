/** Every question that the page can ask about a scenario. A new one is a function and a line here. */
import { catalogue } from './catalogue';
import { clusterLayout } from './cluster-layout';
import { explore } from './explore';
import { listNets } from './net-list';
import { onDemand } from './on-demand';
import { FIXPOINT_QUERIES } from './fixpoints/queries';
import { WINDOW_MODEL_QUERIES } from './window-models/queries';
import { GAP_QUERIES } from './gaps/queries';
import { CLOCK_QUERIES } from './clocks/queries';
import { DESIGN_QUERIES } from './design/queries';
import { FIX_QUERIES } from './fixes/queries';
import { PATH_QUERIES } from './paths/queries';
import { COMPARE_QUERIES } from './compare/queries';
import { STATISTICS_QUERIES } from './statistics/queries';
import { CORNER_QUERIES } from './corners/queries';
import { DRIVER_QUERIES } from './drivers/queries';
import { DYNAMIC_NOISE_QUERIES } from './dynamic-noise/queries';
import { GATE_NOISE_QUERIES } from './gate-noise/queries';
import { SPICE_QUERIES } from './spice/queries';
import { RECEIVER_QUERIES } from './receiver/queries';
import { BASE_WAVEFORM_QUERIES } from './base-waveforms/queries';
import { TRUE_NOISE_QUERIES } from './true-noise/queries';
import { REALIZABLE_QUERIES } from './realizable/queries';
import { CRITICAL_PATH_QUERIES } from './critical-paths/queries';

export const QUERIES = {
  catalogue,
  explore,
  listNets,
  clusterLayout,
  scenarioText: onDemand(async () => (await import('./exports')).scenarioText),
  deckText: onDemand(async () => (await import('./exports')).deckText),
  driverTableText: onDemand(async () => (await import('./exports')).driverTableText),
  ...FIXPOINT_QUERIES,
  ...WINDOW_MODEL_QUERIES,
  ...GAP_QUERIES,
  ...CLOCK_QUERIES,
  ...DESIGN_QUERIES,
  ...FIX_QUERIES,
  ...PATH_QUERIES,
  ...COMPARE_QUERIES,
  ...STATISTICS_QUERIES,
  ...CORNER_QUERIES,
  ...DRIVER_QUERIES,
  ...DYNAMIC_NOISE_QUERIES,
  ...GATE_NOISE_QUERIES,
  ...SPICE_QUERIES,
  ...RECEIVER_QUERIES,
  ...BASE_WAVEFORM_QUERIES,
  ...TRUE_NOISE_QUERIES,
  ...REALIZABLE_QUERIES,
  ...CRITICAL_PATH_QUERIES,
};

export type QueryName = keyof typeof QUERIES;
export type QueryArguments<Name extends QueryName> =
  Parameters<(typeof QUERIES)[Name]> extends [unknown, ...infer Rest] ? Rest : [];
export type QueryResult<Name extends QueryName> = Awaited<ReturnType<(typeof QUERIES)[Name]>>;
