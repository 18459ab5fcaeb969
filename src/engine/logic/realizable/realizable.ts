/**
 * The heaviest set of aggressors that one pair of input vectors can switch the harmful way, with zero gate delays.
 * The search knows only some constraints, so its set never weighs too little. The solver then confirms that set,
 * or adds constraints for another round.
 */
import { least, sum } from 'd3';
import { coneOf, MAX_CONE_GATES } from '../cone';
import { givenConstraints, readCubes, type Constraint, type Question } from './constraints';
import { Referee } from './referee';
import { impossibleValues, literal, type Cube } from './resolution';
import { countCalls, heaviestSet, type Search } from './search';
import { halvesOf, tendenciesOf, type Halves, type Tendency } from './tendency';

export interface Limits {
  readonly timeMs: number;
  readonly coneGates: number;
  /** Resolution reads this many of the cone's gates, the nearest. */
  readonly resolutionGates: number;
}

const LIMITS: Limits = { timeMs: 3000, coneGates: MAX_CONE_GATES, resolutionGates: 300 };

/** Aggressors go by their position in the question. */
export interface RealizableSet {
  /** By aggressor: the constraint that keeps it out of the set, or null for a member. */
  readonly exclusions: readonly (Constraint | null)[];
  readonly weight: number;
  /** The limit that was reached. The weight is then a safe bound, but the set may not be realizable. */
  readonly limit: 'time' | 'cone' | null;
  readonly constraints: readonly Constraint[];
  readonly tendencies: readonly Tendency[];
  readonly halves: Halves;
  /** Of the paper's search over all the constraints, in the netlist's order and in fail-first order. */
  readonly calls: { readonly unordered: number | null; readonly failFirst: number | null };
}

export function realizableSet(question: Question, limits: Partial<Limits> = {}): RealizableSet {
  const { timeMs, coneGates, resolutionGates } = { ...LIMITS, ...limits };
  const deadline = performance.now() + timeMs;
  const { circuit, victim, aggressors, exclusive } = question;
  const weights = aggressors.map(({ weight }) => weight);
  const nets = [victim, ...aggressors.map(({ net }) => net)];
  const cubes = impossibleValues(coneOf(circuit, nets, Math.min(resolutionGates, coneGates)), new Set(nets));
  const resolved = readCubes(question, cubes);
  const constraints = [...givenConstraints(question), ...resolved.constraints];
  const graph = (): { tendencies: Tendency[]; halves: Halves } => {
    const tendencies = tendenciesOf([...resolved.terms, ...constraints.filter(({ cube }) => !cube).map(termOf)]);
    return { tendencies, halves: halvesOf(weights, tendencies) };
  };
  const searchIn = (order: readonly number[]): Search => ({
    weights,
    order,
    conflicts: constraints.map(({ members }) => members),
  });

  const cone = coneOf(circuit, [...nets, ...exclusive.flat()], coneGates);
  const referee = new Referee(question, cone, deadline);
  const weightOf = (set: readonly number[]): number => sum(set, (member) => weights[member]);
  let [best, outcome]: [number[], Outcome] = [[...weights.keys()], 'refuted'];
  while (outcome === 'refuted') {
    const set = heaviestSet(searchIn(graph().halves.flat()), deadline);
    outcome = challenge(referee, set, weights, constraints);
    if (outcome !== 'unknown' || weightOf(set) < weightOf(best)) best = set;
  }

  const { tendencies, halves } = graph();
  const netlistOrder = [...weights.keys()].sort((a, b) => aggressors[a].net - aggressors[b].net);
  return {
    exclusions: weights.map((_, member) => exclusionOf(member, best, constraints)),
    weight: weightOf(best),
    limit: outcome === 'unknown' ? 'time' : cone.complete ? null : 'cone',
    constraints,
    tendencies,
    halves,
    calls: { unordered: countCalls(searchIn(netlistOrder)), failFirst: countCalls(searchIn(halves.flat())) },
  };
}

/** Aggressors that cannot switch together count as ones that cannot share a value. */
function termOf({ members }: Constraint): Cube {
  return members.map((member) => literal(member, true));
}

type Outcome = 'confirmed' | 'refuted' | 'unknown';

/** Adds to `constraints` until what is left of the set, less the lightest member of each, is realizable. */
function challenge(
  referee: Referee,
  set: readonly number[],
  weights: readonly number[],
  constraints: Constraint[],
): Outcome {
  let rest = set.toSorted((a, b) => weights[b] - weights[a]);
  while (rest.length > 0) {
    const verdict = referee.judge(rest);
    if (verdict === 'unknown') return rest.length < set.length ? 'refuted' : 'unknown';
    if (verdict === 'realizable') break;
    const lightest = verdict.members.at(-1);
    if (lightest === undefined) {
      constraints.unshift(...weights.map((_, member) => ({ ...verdict, members: [member] })));
      return 'refuted';
    }
    constraints.push(verdict);
    rest = rest.filter((member) => member !== lightest);
  }
  return rest.length < set.length ? 'refuted' : 'confirmed';
}

/** The shortest constraint that the aggressor would complete. */
function exclusionOf(member: number, set: readonly number[], constraints: readonly Constraint[]): Constraint | null {
  if (set.includes(member)) return null;
  const completed = constraints.filter(
    ({ members }) => members.includes(member) && members.every((other) => other === member || set.includes(other)),
  );
  return least(completed, ({ members }) => members.length) ?? null;
}
