/** A routed design's nets, ranked by what crosstalk does to them. */
import { captionOf } from '../../engine/windows/window-model';
import type { Scenario } from '../../formats/scenario/scenario';
import { analysedDesign, type AnalysedDesign } from './analysed';
import { goalSlack, rankingOf } from './bottlenecks';
import { netMargin, type GlitchMargin } from './margins';

export type NetOrder = 'name' | 'gain' | 'slowdown' | 'speedup' | 'glitch' | 'margin' | 'slack';

export interface NetFigures {
  readonly slowdownPs: number;
  /** Negative, or 0. */
  readonly speedupPs: number;
  /** For setup, with crosstalk. Null if no checked path passes through the net. */
  readonly slackPs: number | null;
}

export interface DesignNetRow extends NetFigures, GlitchMargin {
  readonly name: string;
  readonly glitch: number;
  /** As for a bottleneck. */
  readonly gainPs: number;
  readonly worstGainPs: number;
}

export interface NetPage {
  readonly model: string;
  readonly order: NetOrder;
  /** The slack up to which gains count. */
  readonly goalPs: number;
  readonly total: number;
  readonly from: number;
  readonly rows: readonly DesignNetRow[];
}

export function figuresOf({ changes, slack }: AnalysedDesign, net: number): NetFigures {
  const slackPs = slack.netSlack.setup[net];
  return {
    slowdownPs: changes.slowdown[net],
    speedupPs: changes.speedup[net],
    slackPs: slackPs < Infinity ? slackPs : null,
  };
}

/** Any net passes a limit of null. A clock net goes by the paths that its crosstalk costs slack. */
export function hasSlackBelow(analysed: AnalysedDesign, net: number, limit: number | null): boolean {
  if (limit === null || analysed.slack.netSlack.setup[net] < limit) return true;
  return (rankingOf(analysed).gains.criticalEdge(net)?.slack ?? Infinity) < limit;
}

/** Rows `from` up to `to` of the nets whose names contain `search`: an exact match first, and then the worst. */
export async function designNets(
  scenario: Scenario,
  search: string,
  order: NetOrder,
  from: number,
  to: number,
  slackBelow: number | null = null,
): Promise<NetPage> {
  const analysed = analysedDesign(scenario);
  const { nets } = analysed.circuit;
  const wanted = search.trim().toLowerCase();
  const matches = nets.flatMap(({ name }, net) =>
    name.toLowerCase().includes(wanted) && hasSlackBelow(analysed, net, slackBelow) ? net : [],
  );
  const { gain, worstGain } = rankingOf(analysed);
  if (order === 'glitch') await inSlices(matches, (net) => analysed.glitch(net));
  const margins: number[] = [];
  if (order === 'margin') await inSlices(matches, (net) => (margins[net] = netMargin(scenario, net).glitchMargin));
  const compare =
    order === 'margin' ? (a: number, b: number): number => margins[a] - margins[b] : comparisonOf(analysed, order);
  const exact = matches.find((net) => nets[net].name.toLowerCase() === wanted);
  const shown = matches
    .sort((a, b) => Number(b === exact) - Number(a === exact) || compare(a, b) || a - b)
    .slice(from, to);
  return {
    model: captionOf(analysed.solver.model),
    order,
    goalPs: goalSlack(analysed),
    total: matches.length,
    from,
    rows: await inSlices(shown, (net) => ({
      name: nets[net].name,
      glitch: analysed.glitch(net),
      gainPs: gain[net],
      worstGainPs: worstGain[net],
      ...netMargin(scenario, net),
      ...figuresOf(analysed, net),
    })),
  };
}

function comparisonOf(analysed: AnalysedDesign, order: Exclude<NetOrder, 'margin'>): (a: number, b: number) => number {
  const { circuit, changes, slack } = analysed;
  if (order === 'name') {
    const { compare } = new Intl.Collator('en', { numeric: true });
    return (a, b) => compare(circuit.nets[a].name, circuit.nets[b].name);
  }
  if (order === 'gain') {
    const places = new Int32Array(circuit.nets.length);
    rankingOf(analysed).order.forEach((net, place) => (places[net] = place));
    return (a, b) => places[a] - places[b];
  }
  if (order === 'glitch') return (a, b) => analysed.glitch(b) - analysed.glitch(a);
  if (order === 'slowdown') return (a, b) => changes.slowdown[b] - changes.slowdown[a];
  const values = order === 'speedup' ? changes.speedup : slack.netSlack.setup;
  return (a, b) => values[a] - values[b];
}

const SLICE_MS = 40;

/** In slices, so that a click is answered meanwhile. */
export async function inSlices<Found>(nets: readonly number[], find: (net: number) => Found): Promise<Found[]> {
  const found: Found[] = [];
  let began = performance.now();
  for (const net of nets) {
    found.push(find(net));
    if (performance.now() - began < SLICE_MS) continue;
    await new Promise((resume) => setTimeout(resume));
    began = performance.now();
  }
  return found;
}
