/** Setup and hold slack of a routed design, with or without crosstalk. Times are in ps. */
import type { Side } from '../sides';
import type { TimedDesign } from '../timed-design';
import { propagateWithBorrowing } from './borrowing';
import { capturesOf, dataCaptures } from './captures';
import { Checker, type Check } from './checks';
import type { Crosstalk } from './crosstalk';
import { TimingGraph } from './graph';
import { atArrivalDelays, atRequiredDelays, propagateRequired, worstByNet } from './required';
import { startsOf } from './starts';

export type { Crosstalk };

/** Recovery counts as setup, and removal as hold. */
export type SlackKind = 'setup' | 'hold';

export const SIDE_OF: Readonly<Record<SlackKind, Side>> = { setup: 'late', hold: 'early' };

/** A checked pin or an output port. A slack is null where nothing constrains it. */
interface EndpointSlack {
  readonly pin: string;
  readonly net: number;
  readonly setup: number | null;
  readonly hold: number | null;
}

export interface SlackAnalysis {
  /** Null if nothing is constrained. */
  readonly worstSetup: number | null;
  readonly worstHold: number | null;
  readonly endpoints: readonly EndpointSlack[];
  /** By net: the slack of the worst path through it, or Infinity if no constrained path is. */
  readonly netSlack: Readonly<Record<SlackKind, Float64Array>>;
  /** What paths and required times are read from. */
  readonly graph: TimingGraph;
  readonly checks: readonly Check[];
}

export function analyseSlack(design: TimedDesign, crosstalk: Crosstalk): SlackAnalysis {
  const graph = new TimingGraph(design, crosstalk);
  const checker = new Checker(graph);
  const captures = capturesOf(graph);
  propagateWithBorrowing(graph, checker, startsOf(design, graph.clocks, graph.tags, graph.arcs), captures);
  const checks = [...captures, ...dataCaptures(graph)].flatMap((capture) => checker.checksOf(capture));
  const endpoints = endpointsOf(checks);

  return {
    worstSetup: endpoints.reduce<number | null>((worst, { setup }) => least(worst, setup), null),
    worstHold: endpoints.reduce<number | null>((worst, { hold }) => least(worst, hold), null),
    endpoints,
    netSlack: netSlacks(graph, checks),
    graph,
    checks,
  };
}

/** Each is found when it is first read, as most callers want one or neither. */
function netSlacks(graph: TimingGraph, checks: readonly Check[]): SlackAnalysis['netSlack'] {
  const known: Partial<Record<Side, Float64Array>> = {};
  const on = (side: Side): Float64Array =>
    (known[side] ??= worstByNet(graph, propagateRequired(graph, checksOn(checks, side), atArrivalDelays), side).slack);
  return {
    get setup() {
      return on('late');
    },
    get hold() {
      return on('early');
    },
  };
}

function checksOn(checks: readonly Check[], side: Side): Check[] {
  return checks.filter(({ capture }) => capture.side === side);
}

/** By net, at its most critical sink. Both are infinite where no constrained path passes. */
export interface RequiredTimes {
  readonly required: Float64Array;
  /** How far the arrival can move before a check fails, counting the aggressors that it would then meet or miss. */
  readonly slack: Float64Array;
}

/** Required times that account for coupling. They cost fresh alignments at every stage, so they are found apart. */
export function requiredTimes({ graph, checks }: SlackAnalysis, kind: SlackKind): RequiredTimes {
  const side = SIDE_OF[kind];

  return worstByNet(graph, propagateRequired(graph, checksOn(checks, side), atRequiredDelays(graph)), side);
}

function endpointsOf(checks: readonly Check[]): EndpointSlack[] {
  const byPin = new Map<string, { pin: string; net: number; setup: number | null; hold: number | null }>();
  for (const { capture, net, slack } of checks) {
    const endpoint = byPin.get(capture.pin) ?? { pin: capture.pin, net, setup: null, hold: null };
    const kind = capture.side === 'late' ? 'setup' : 'hold';
    endpoint[kind] = least(endpoint[kind], slack);
    byPin.set(capture.pin, endpoint);
  }
  return [...byPin.values()];
}

function least(a: number | null, b: number | null): number | null {
  return a === null || b === null ? (a ?? b) : Math.min(a, b);
}
