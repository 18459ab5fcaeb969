/** Every question that the page can ask about a scenario. A new one is a function and a line here. */
import { catalogue } from './catalogue';
import { clusterLayout } from './cluster-layout';
import { explore } from './explore';
import { deckText, driverTableText, scenarioText } from './exports';
import { listNets } from './net-list';

export const QUERIES = {
  catalogue,
  explore,
  listNets,
  clusterLayout,
  scenarioText,
  deckText,
  driverTableText,
};

export type QueryName = keyof typeof QUERIES;
export type QueryArguments<Name extends QueryName> =
  Parameters<(typeof QUERIES)[Name]> extends [unknown, ...infer Rest] ? Rest : [];
export type QueryResult<Name extends QueryName> = Awaited<ReturnType<(typeof QUERIES)[Name]>>;
