/** The fixpoints as a diagram, the routes that lead to them, and what holds each one up. */
import { eitherEdge, type Interval } from '../../engine/circuit/windows';
import { listFixpoints, type FixpointSet } from '../../engine/fixpoints/fixpoints';
import { hasseDiagram, type HasseDiagram } from '../../engine/fixpoints/hasse';
import { turnOff, type Removal } from '../../engine/fixpoints/hasse-support';
import { SAME_ANSWER } from '../../engine/fixpoints/iteration';
import { settle } from '../../engine/fixpoints/latch-loops';
import type { Outcome, RunOptions } from '../../engine/fixpoints/run';
import { findSchedule } from '../../engine/fixpoints/schedules';
import { SLOT, type Arrivals } from '../../engine/windows/arrivals';
import type { Scenario } from '../../formats/scenario/scenario';
import { stageOf, timeOf, type Stage } from './stage';

export interface Lattice extends HasseDiagram, Pick<Stage, 'group'> {
  readonly model: string;
  readonly monotone: boolean;
  readonly nets: readonly { readonly name: string; readonly colour: number }[];
  /** How many were found. Only `fixpoints` are drawn. */
  readonly found: number;
  readonly partial: FixpointSet['partial'];
  /** The couplings that are active in some fixpoints and not in others. */
  readonly couplings: readonly string[];
  readonly fixpoints: readonly { readonly windows: readonly Interval[]; readonly active: readonly number[] }[];
  readonly routes: Readonly<Record<'least' | 'greatest', Route>>;
}

export interface Route extends Pick<Outcome, 'status' | 'period'> {
  /** The windows at the start and after each pass that changed them. A long route keeps its first and its last. */
  readonly states: readonly (readonly Interval[])[];
  readonly passes: number;
  /** An index into the drawn fixpoints, or −1. */
  readonly lands: number;
}

/** By `late:NET` or `early:NET`, in ps. */
export type MovedEdges = Readonly<Record<string, number>>;

const MOST_DRAWN = 256;
const MOST_STATES = 9;
const MOST_EXPLAINED = 40;

interface Listing extends Stage {
  readonly set: FixpointSet;
  readonly drawn: FixpointSet['fixpoints'];
}

const cache = new WeakMap<Scenario['circuit'], { key: string; listing: Listing }>();

function listingOf(scenario: Scenario, victim: string | null): Listing {
  const key = JSON.stringify([scenario.analysis, victim]);
  const known = cache.get(scenario.circuit);
  if (known?.key === key) return known.listing;
  const stage = stageOf(scenario, victim);
  const set = listFixpoints(stage.solver);
  const all = set.fixpoints;
  const spread = (_: unknown, k: number): (typeof all)[0] => all[Math.round((k * (all.length - 1)) / (MOST_DRAWN - 1))];
  const listing = { ...stage, set, drawn: all.length > MOST_DRAWN ? Array.from({ length: MOST_DRAWN }, spread) : all };
  cache.set(scenario.circuit, { key, listing });
  return listing;
}

function windowsOf({ shown }: Stage, arrivals: Arrivals): Interval[] {
  return shown.map((net) => eitherEdge(arrivals.ofNet(net)));
}

function routeFrom(listing: Listing, start: Arrivals, options: RunOptions = {}): Route {
  const states: Interval[][] = [];
  let passes = -1;
  const trace = (state: Arrivals): void => void (states[Math.min(++passes, MOST_STATES)] = windowsOf(listing, state));
  const { status, period, arrivals } = settle(listing.solver, start, { ...options, trace });
  const lands = listing.drawn.findIndex((fixpoint) => fixpoint.arrivals.distanceTo(arrivals) < SAME_ANSWER);
  return { status, period, states, passes, lands: status === 'converged' ? lands : -1 };
}

export function lattice(scenario: Scenario, victim: string | null): Lattice {
  const listing = listingOf(scenario, victim);
  const { circuit, solver, shown, colourOf, set, drawn } = listing;
  const nameOf = (net: number): string => circuit.nets[net].name;
  // Without switches, the two ends form a chain if the model orders them.
  const ends = drawn.map((_, k) => (k > 0 || solver.model.nonMonotone ? [k] : []));
  return {
    ...hasseDiagram(set.contested.length > 0 ? drawn.map(({ active }) => active) : ends),
    group: listing.group,
    model: solver.model.title,
    monotone: !solver.model.nonMonotone,
    nets: shown.map((net) => ({ name: nameOf(net), colour: colourOf(net) })),
    found: set.fixpoints.length,
    partial: set.partial,
    couplings: set.contested.map(({ net, other }) =>
      set.mutual ? `${nameOf(net)}–${nameOf(other)}` : `${nameOf(other)}→${nameOf(net)}`,
    ),
    fixpoints: drawn.map(({ arrivals, active }) => ({ windows: windowsOf(listing, arrivals), active })),
    routes: {
      least: routeFrom(listing, solver.bound('least')),
      greatest: routeFrom(listing, solver.bound('greatest')),
    },
  };
}

/** From a fixpoint with some edges moved. Jacobi's schedule is the one that reads every edge before it replaces any. */
export function latticeRoute(scenario: Scenario, victim: string | null, from: number, moved: MovedEdges): Route {
  const listing = listingOf(scenario, victim);
  const start = (listing.drawn[from]?.arrivals ?? listing.solver.bound('least')).copy();
  for (const net of listing.shown) {
    for (const [column, end] of (['early', 'late'] as const).entries()) {
      const shift = moved[`${end}:${listing.circuit.nets[net].name}`] - timeOf(start, net, end);
      if (!Number.isFinite(shift)) continue;
      const slots = start.times.slice(start.sinkIndex(net, 0), start.sinkIndex(net + 1, 0));
      for (let k = column; k < slots.length; k += SLOT / 2) slots[k] += shift;
      start.store(net, slots);
    }
  }
  return routeFrom(listing, start, { schedule: findSchedule('jacobi') });
}

export interface Support extends Removal {
  /** This and `drops` index the lattice's `couplings`. */
  readonly coupling: number;
}

export function fixpointSupport(scenario: Scenario, victim: string | null, index: number): Support[] {
  const { solver, set, drawn } = listingOf(scenario, victim);
  const [fixpoint, switches] = [drawn.at(index), solver.evaluator.switches?.()];
  if (!fixpoint || !switches) return [];
  const switchOf = set.contested.map(({ net, other }) =>
    switches.pairs.findIndex((pair) => pair.net === net && pair.other === other),
  );
  return fixpoint.active.slice(0, MOST_EXPLAINED).map((coupling) => {
    const { drops, returns } = turnOff(solver, switches, fixpoint.arrivals, switchOf[coupling]);
    return { coupling, returns, drops: drops.map((each) => switchOf.indexOf(each)).filter((each) => each >= 0) };
  });
}
