/** A whole circuit's iterations, kept so that the many questions about one routed design share them. */
import type { Circuit } from '../../engine/circuit/circuit';
import { originalOf } from '../../engine/circuit/variants';
import type { WindowSolver } from '../../engine/fixpoints/iteration';
import { replaying } from '../../engine/fixpoints/replay';
import type { Outcome, Start } from '../../engine/fixpoints/run';
import type { Arrivals } from '../../engine/windows/arrivals';

export interface TracedOutcome extends Outcome {
  /** The starting bound, then the state after each pass that changed something. */
  readonly trace: readonly { readonly arrivals: Arrivals; readonly change: number }[];
}

/** Past this many states, a long run's trace keeps only its newest. */
const MOST_TRACED = 64;
/** A large design's keeps fewer, to hold no more times than this, but never fewer than most runs have. */
const [MOST_TIMES, FEWEST_TRACED] = [2 ** 23, 6];
/** A run that follows another carries its rounding on, so after this many in a row one stands alone. */
const MOST_GUIDES = 4;

export class Runs {
  private readonly known: Partial<Record<Start, TracedOutcome>> = {};

  /** How many runs stand behind each, one guiding the next. */
  private readonly guides = { least: 0, greatest: 0 };

  /** `beforeEdit` finds the same analysis of the circuit that this one is an edit of. */
  constructor(
    readonly solver: WindowSolver,
    private readonly beforeEdit: () => Runs | undefined = () => undefined,
  ) {}

  /** Iterated when first asked for. */
  from(start: Start): TracedOutcome {
    return (this.known[start] ??= this.solve(start));
  }

  private solve(start: Start): TracedOutcome {
    const trace: TracedOutcome['trace'][number][] = [];
    const record = (arrivals: Arrivals, change: number): void => {
      const most = Math.max(FEWEST_TRACED, Math.min(MOST_TRACED, Math.floor(MOST_TIMES / arrivals.times.length)));
      trace[Math.min(trace.length, most)] = {
        arrivals: trace.length === 0 ? this.solver.bound(start) : arrivals.copy(),
        change,
      };
    };
    const outcome = this.solver.solve(start, record, this.guided(start));
    const last = trace[trace.length - 1];
    // The last pass moved nothing that counts, so a large design need not hold both states.
    if (outcome.status === 'converged' && trace.length > 1 && outcome.arrivals.times.length > MOST_TIMES / MOST_TRACED)
      trace[trace.length - 1] = { ...last, arrivals: outcome.arrivals };
    return { ...outcome, trace };
  }

  private guided(start: Start): ReturnType<typeof replaying> {
    const earlier = this.beforeEdit();
    const run = earlier?.known[start];
    if (!earlier || run?.status !== 'converged' || run.trace.length !== run.iterations) return undefined;
    if (earlier.guides[start] >= MOST_GUIDES) return undefined;
    this.guides[start] = earlier.guides[start] + 1;
    const states = [...run.trace.map(({ arrivals }) => arrivals), run.arrivals];
    return replaying(this.solver, { solver: earlier.solver, states });
  }
}

/** A few analyses of each circuit stay known, for going back and forth between models. */
const KEPT_ANALYSES = 4;

const cache = new WeakMap<Circuit, Map<string, Runs>>();

export function keptRuns(circuit: Circuit, key: string, makeSolver: () => WindowSolver): Runs {
  const byKey = cache.get(circuit) ?? new Map<string, Runs>();
  const beforeEdit = (): Runs | undefined => {
    const original = originalOf(circuit);
    return original && cache.get(original)?.get(key);
  };
  const runs = byKey.get(key) ?? new Runs(makeSolver(), beforeEdit);
  cache.set(circuit, byKey.set(key, runs));
  for (const old of [...byKey.keys()].slice(0, -KEPT_ANALYSES)) byKey.delete(old);
  return runs;
}
