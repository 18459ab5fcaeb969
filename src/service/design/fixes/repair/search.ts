/** A greedy search for a small set of fixes that closes setup timing. Estimates choose, and whole timings decide. */
import { InputError } from '../../../../engine/circuit/problems';
import { targetOf, type Fix } from '../../../../engine/design/fixes';
import { everyCorner } from '../../../../formats/scenario/corners';
import type { Scenario } from '../../../../formats/scenario/scenario';
import { analysedDesign, type AnalysedDesign } from '../../analysed';
import { worstNoisySlacks } from '../../corners';
import { DEFAULT_MAX_GLITCH } from '../../receivers';
import { fixesOf, withFix, withFixes } from '../fix-list';
import { brokenLimit, type Breach } from './limits';
import { glitchRemedies, shortfallOf, shortlist, type Prospect } from './shortlist';
import { verdictOf, type Repair, type RepairProgress, type Slacks } from './verdict';

export interface RepairOptions {
  readonly kinds?: readonly Fix['kind'][];
  /** As a fraction of the supply. */
  readonly maxGlitch?: number;
  readonly maxFixes?: number;
}

/** No shields, which OpenROAD cannot be told to make. */
export const DEFAULT_KINDS: readonly Fix['kind'][] = ['resize', 'buffer', 'space'];
export const DEFAULT_MAX_FIXES = 100;

/** Once a fix has helped, no more than this many are timed in its round. */
const TRIALS_A_ROUND = 3;
/** The search gives up after this many in a row that do not help. */
const PATIENCE = 25;
/** A fix is taken at once if it wins this share of what the next promises. */
const GOOD_ENOUGH = 0.6;
/** In ps. Less is not worth a fix, unless it closes timing. */
const LEAST_GAIN = 0.2;
/** The weight of the nets' own slacks. They show progress where a parallel path hides it from the endpoint. */
const NET_WEIGHT = 0.02;

/** A fix that raises glitches may bring this many others with it to lower them. */
const MOST_REMEDIES = 2;

/** A design with some fixes, timed in every corner. */
interface State {
  readonly scenario: Scenario;
  readonly corners: readonly AnalysedDesign[];
  readonly slacks: Slacks;
  readonly setup: number;
  readonly shortfall: number;
}

/** Yields before each timing of the whole design. The scenario's own fixes are kept, though one may be enlarged. */
export function* repair(scenario: Scenario, options: RepairOptions = {}): Generator<RepairProgress, Repair> {
  if (scenario.circuit.kind !== 'design')
    throw new InputError('Repair needs a routed design: Verilog, Liberty and SPEF.');
  return yield* new Search(scenario, options).run();
}

function timed(scenario: Scenario, first?: State): State {
  const corners = everyCorner(scenario).map(analysedDesign);
  const slacks = worstNoisySlacks(scenario);
  const shortfall = corners.reduce((sum, { slack }, at) => {
    const routed = slack.netSlack.setup.subarray(0, first?.corners[at].circuit.nets.length);
    return sum + shortfallOf(slack.endpoints.map(({ setup }) => setup ?? 0)) + NET_WEIGHT * shortfallOf([...routed]);
  }, 0);
  return { scenario, corners, slacks, setup: slacks.worstSetupSlackPs ?? 0, shortfall };
}

/** A fix and its remedies, and where they lead. */
interface Step {
  readonly fixes: readonly Fix[];
  readonly state: State;
}

class Search {
  private readonly first: State;
  private now: State;
  private trials = 0;
  /** By fix: the share of its promise that it kept when last timed. */
  private readonly kept = new Map<string, number>();
  /** By target: what its fixes won for the worst slack. */
  private readonly gains = new Map<string, number>();
  /** The first breach of each limit that stood in a fix's way, in words. */
  private readonly blockedBy = new Map<Breach['limit'], string>();

  constructor(
    scenario: Scenario,
    private readonly options: RepairOptions,
  ) {
    this.now = this.first = timed(scenario);
  }

  *run(): Generator<RepairProgress, Repair> {
    const { maxFixes = DEFAULT_MAX_FIXES } = this.options;
    let stuck = false;
    while (this.now.setup < 0 && this.gains.size < maxFixes && !stuck) stuck = !(yield* this.round());
    if (this.now.setup >= 0) yield* this.prune();
    const { first, now, trials } = this;
    const outcome =
      first.slacks.worstSetupSlackPs === null
        ? 'nothing-timed'
        : now.setup >= 0
          ? 'closed'
          : stuck
            ? 'stuck'
            : 'fix-limit';
    const result = { fixes: fixesOf(now.scenario), before: first.slacks, after: now.slacks, outcome, trials } as const;
    const quiet = Math.min(...now.corners.map(({ quietSlack }) => quietSlack.worstSetup ?? Infinity));
    return { ...result, verdict: verdictOf(result, this.gains.size, quiet, [...this.blockedBy.values()]) };
  }

  /** Null for a fix that does not fit, such as a cell that one corner lacks. */
  private *trial(scenario: Scenario, stage: RepairProgress['stage']): Generator<RepairProgress, State | null> {
    yield { stage, added: this.gains.size, trials: this.trials++, from: this.first.setup, slackPs: this.now.setup };
    try {
      return timed(scenario, this.first);
    } catch (error) {
      if (error instanceof InputError) return null;
      throw error;
    }
  }

  private broken({ corners }: State): (Breach & { readonly corner: number }) | null {
    const { maxGlitch = DEFAULT_MAX_GLITCH } = this.options;
    for (const [corner, analysed] of corners.entries()) {
      const breach = brokenLimit(this.first.corners[corner], analysed, maxGlitch);
      if (breach) return { ...breach, corner };
    }
    return null;
  }

  private helps({ setup, shortfall }: State): boolean {
    return setup >= this.first.setup && (this.now.shortfall - shortfall >= LEAST_GAIN || setup >= 0);
  }

  /** The step, with any remedies that keep it within the limits. Null if it breaks one all the same. */
  private *withinLimits(step: Step): Generator<RepairProgress, Step | null> {
    const { kinds = DEFAULT_KINDS, maxFixes = DEFAULT_MAX_FIXES } = this.options;
    const breach = this.broken(step.state);
    if (!breach) return step;
    const { fixes, state } = step;
    if (!this.blockedBy.has(breach.limit)) {
      const where =
        breach.limit === 'glitch' ? ` on ${state.corners[breach.corner].circuit.nets[breach.net].name}` : '';
      this.blockedBy.set(breach.limit, `the ${breach.limit} limit${where}`);
    }
    if (breach.limit === 'glitch' && fixes.length <= MOST_REMEDIES && this.gains.size + fixes.length < maxFixes) {
      for (const remedy of glitchRemedies(everyCorner(state.scenario)[breach.corner], breach.net, kinds)) {
        const next = yield* this.trial(withFix(state.scenario, remedy), 'searching');
        const mended =
          next && this.helps(next) && (yield* this.withinLimits({ fixes: [...fixes, remedy], state: next }));
        if (mended) return mended;
      }
    }
    return null;
  }

  /** Takes one step, or returns false. */
  private *round(): Generator<RepairProgress, boolean> {
    const { now } = this;
    const hope = ({ key, promise }: Prospect): number => promise * (this.kept.get(key) ?? 1);
    const prospects = shortlist(everyCorner(now.scenario), this.options.kinds ?? DEFAULT_KINDS)
      .filter((each) => hope(each) > 0)
      .map((each) => ({ ...each, hope: hope(each) }))
      .sort((a, b) => b.hope - a.hope)
      .slice(0, PATIENCE);
    let best: (Step & { gain: number }) | null = null;
    for (const [rank, { fix, key, promise, hope }] of prospects.entries()) {
      if (best && (best.state.setup >= 0 || best.gain >= GOOD_ENOUGH * hope || rank >= TRIALS_A_ROUND)) break;
      const state = yield* this.trial(withFix(now.scenario, fix), 'searching');
      const gain = state ? now.shortfall - state.shortfall : 0;
      const helps = state && this.helps(state);
      this.kept.set(key, helps ? gain / promise : 0);
      if (!helps || gain <= (best?.gain ?? 0)) continue;
      const step = yield* this.withinLimits({ fixes: [fix], state });
      if (step) best = { ...step, gain };
      else this.kept.set(key, 0);
    }
    if (!best) return false;
    for (const target of best.fixes.map(targetOf))
      this.gains.set(target, (this.gains.get(target) ?? 0) + best.state.setup - now.setup);
    this.now = best.state;
    return true;
  }

  /** Takes back each fix that the later ones have made needless. The last was needed when it came. */
  private *prune(): Generator<RepairProgress, void> {
    const given = new Map(fixesOf(this.first.scenario).map((fix) => [targetOf(fix), fix]));
    for (const [target] of [...this.gains].slice(0, -1).sort((a, b) => a[1] - b[1])) {
      const fixes = fixesOf(this.now.scenario).flatMap((fix) =>
        targetOf(fix) === target ? (given.get(target) ?? []) : fix,
      );
      const state = yield* this.trial(withFixes(this.now.scenario, fixes), 'trimming');
      if (!state || state.setup < 0 || this.broken(state)) continue;
      this.now = state;
      this.gains.delete(target);
    }
  }
}
