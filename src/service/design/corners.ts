/** The worst of a design's figures over its corners, each with the corner behind it. */
import type { Notice } from '../../engine/circuit/problems';
import { noticesOverCorners } from '../../formats/opening/compiled-design';
import { cornerInView, cornersOf, everyCorner } from '../../formats/scenario/corners';
import type { Scenario } from '../../formats/scenario/scenario';
import { analysedDesign } from './analysed';

/** Null where nothing is checked. */
export interface WorstSlacks {
  readonly worstSetupSlackPs: number | null;
  readonly worstHoldSlackPs: number | null;
  readonly quietSetupSlackPs: number | null;
  readonly quietHoldSlackPs: number | null;
}

export interface SlacksOverCorners extends WorstSlacks {
  /** Both are absent from a design that names no corners. */
  readonly corners?: readonly ({ readonly name: string } & WorstSlacks)[];
  readonly worstCorners?: Readonly<Record<keyof WorstSlacks, string | null>>;
}

/** The first of those whose figure is least. Null counts as no figure. */
export function leastBy<Item>(items: readonly Item[], figure: (item: Item) => number | null): Item {
  return items.reduce((best, item) => ((figure(item) ?? Infinity) < (figure(best) ?? Infinity) ? item : best));
}

export function slacksIn(corner: Scenario): WorstSlacks {
  const { slack, quietSlack } = analysedDesign(corner);
  return {
    worstSetupSlackPs: slack.worstSetup,
    worstHoldSlackPs: slack.worstHold,
    quietSetupSlackPs: quietSlack.worstSetup,
    quietHoldSlackPs: quietSlack.worstHold,
  };
}

function forEachSlack<Value>(find: (key: keyof WorstSlacks) => Value): Record<keyof WorstSlacks, Value> {
  return {
    worstSetupSlackPs: find('worstSetupSlackPs'),
    worstHoldSlackPs: find('worstHoldSlackPs'),
    quietSetupSlackPs: find('quietSetupSlackPs'),
    quietHoldSlackPs: find('quietHoldSlackPs'),
  };
}

export function worstSlacks(scenario: Scenario): SlacksOverCorners {
  if (!cornersOf(scenario)) return slacksIn(scenario);
  const corners = everyCorner(scenario).map((each) => ({ name: cornerInView(each)?.name ?? '', ...slacksIn(each) }));
  const worst = forEachSlack((key) => leastBy(corners, (corner) => corner[key]));
  return {
    ...forEachSlack((key) => worst[key][key]),
    worstCorners: forEachSlack((key) => (worst[key][key] === null ? null : worst[key].name)),
    corners,
  };
}

/** Those with crosstalk alone, which spares timing the design without it. */
export function worstNoisySlacks(scenario: Scenario): Pick<WorstSlacks, 'worstSetupSlackPs' | 'worstHoldSlackPs'> {
  const slacks = everyCorner(scenario).map((corner) => analysedDesign(corner).slack);
  const worst = (key: 'worstSetup' | 'worstHold'): number | null => leastBy(slacks, (slack) => slack[key])[key];
  return { worstSetupSlackPs: worst('worstSetup'), worstHoldSlackPs: worst('worstHold') };
}

export function designNotices({ circuit }: Scenario): Notice[] {
  return circuit.kind === 'design' ? noticesOverCorners(circuit) : [];
}

/** Corners may list their nets in different orders, so they are matched by name. */
export function groupsOf<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return [...groups.values()];
}

/** With a corner in view: the one that it names, or else the one with the least setup slack. */
export function withCornerChosen(scenario: Scenario): Scenario {
  const corners = cornersOf(scenario);
  if (!corners || corners.some(({ name }) => name === scenario.analysis.corner)) return scenario;
  const corner = worstSlacks(scenario).worstCorners?.worstSetupSlackPs ?? corners[0].name;
  return { ...scenario, analysis: { ...scenario.analysis, corner } };
}
