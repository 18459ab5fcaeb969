/** The fixes worth timing, ranked by an estimate of what they win on the failing paths of every corner. */
import { neighboursOf } from '../../../../engine/circuit/circuit';
import type { Fix } from '../../../../engine/design/fixes';
import { worstPaths } from '../../../../engine/design/slack/paths';
import { libraryOf } from '../../../../formats/opening/design';
import type { Scenario } from '../../../../formats/scenario/scenario';
import { byHarm } from '../../../core/by-harm';
import { victimAmong } from '../../../core/solve';
import { analysedDesign } from '../../analysed';
import { movesAt, type Move } from '../moves';

export interface Prospect {
  readonly fix: Fix;
  readonly key: string;
  /** The fall in `shortfallOf` that it promises, in ps. */
  readonly promise: number;
}

const MOST_PATHS = 40;
/** Aggressors are ranked only on the nets where crosstalk costs most. */
const MOST_NOISY_NETS = 12;
/** Between two fixes that do as much, this share of a promise for each unit of cost prefers the cheaper. */
const THRIFT = 1e-3;

/** The total negative slack and the worst, added up as a positive number. */
export function shortfallOf(slacks: readonly number[]): number {
  const failing = slacks.filter((slack) => slack < 0);
  return -failing.reduce((sum, slack) => sum + slack, 0) - failing.reduce((worst, slack) => Math.min(worst, slack), 0);
}

export function shortlist(corners: readonly Scenario[], kinds: readonly Fix['kind'][]): Prospect[] {
  const byKey = new Map<string, Prospect>();
  for (const corner of corners) {
    for (const { fix, key, promise } of prospectsIn(corner, kinds))
      byKey.set(key, { fix, key, promise: promise + (byKey.get(key)?.promise ?? 0) });
  }
  return [...byKey.values()].sort((a, b) => b.promise - a.promise);
}

function prospectsIn(corner: Scenario, kinds: readonly Fix['kind'][]): Prospect[] {
  const source = corner.circuit;
  if (source.kind !== 'design') return [];
  const analysed = analysedDesign(corner);
  const paths = worstPaths(analysed.slack, 'setup', MOST_PATHS).filter(({ slack }) => slack < 0);
  // Each net is judged at its stage of the worst path through it.
  const spots = new Map<number, { stage: (typeof paths)[number]['stages'][number]; on: Set<number> }>();
  paths.forEach(({ stages }, path) => {
    for (const stage of stages) {
      if (analysed.design.nets[stage.net].clocks.length > 0) continue;
      const spot = spots.get(stage.net) ?? { stage, on: new Set<number>() };
      spots.set(stage.net, spot);
      spot.on.add(path);
    }
  });
  const slacks = paths.map(({ slack }) => slack);
  const won = (on: ReadonlySet<number>, gain: number): number =>
    shortfallOf(slacks) - shortfallOf(slacks.map((slack, path) => (on.has(path) ? slack + gain : slack)));
  const setting = { analysed, library: libraryOf(source), applied: source.fixes };
  return [...spots.values()]
    .map((spot) => ({ ...spot, noise: won(spot.on, spot.stage.crosstalk) }))
    .sort((a, b) => b.noise - a.noise)
    .flatMap(({ stage, on, noise }, rank) => {
      const harms =
        rank < MOST_NOISY_NETS && noise > 0
          ? byHarm(victimAmong(analysed.solver, stage.net, analysed.outcome.arrivals), stage.sink, stage.edge)
          : [];
      return movesAt(setting, stage, harms)
        .filter(({ fix, estimate }) => estimate > 0 && isAllowed(fix, kinds))
        .map((move) => ({
          fix: move.fix,
          key: JSON.stringify(move.fix),
          // A margin counts for a little, since an estimate that only just closes often does not.
          promise: ((won(on, move.estimate) + won(on, move.estimate / 2)) * thrift(move)) / 2,
        }));
    });
}

/** What could lower a net's glitch: its next driver, and more room from its chief neighbour. */
export function glitchRemedies(corner: Scenario, net: number, kinds: readonly Fix['kind'][]): Fix[] {
  const source = corner.circuit;
  const analysed = analysedDesign(corner);
  if (source.kind !== 'design' || analysed.design.nets[net].clocks.length > 0) return [];
  const chief = neighboursOf(analysed.circuit, net).slice(0, 1);
  const moves = movesAt(
    { analysed, library: libraryOf(source), applied: source.fixes },
    { net, sink: 0, edge: 'rise', crosstalk: 0 },
    chief.map((each) => ({ net: each.net, share: 1 })),
  ).filter(({ fix }) => fix.kind !== 'buffer' && isAllowed(fix, kinds));
  // The first for each of the two nets. The neighbour's comes first, since a stronger driver disturbs others in turn.
  const firsts = moves.filter((move, at) => moves.findIndex((each) => each.net === move.net) === at);
  return firsts.map(({ fix }) => fix).reverse();
}

const WIDEST_SPACING = 5;

function isAllowed(fix: Fix, kinds: readonly Fix['kind'][]): boolean {
  return kinds.includes(fix.kind) && (fix.kind !== 'space' || fix.factor <= WIDEST_SPACING);
}

/** A resize disturbs the layout least. */
function thrift({ fix, cost }: Move): number {
  return (fix.kind === 'resize' ? 1 : 0.9) / (1 + THRIFT * Math.max(0, 'area' in cost ? cost.area : cost.tracks));
}
