/** Everything known about a routed design under one analysis. Each part is worked out when it is first read. */
import type { Circuit } from '../../engine/circuit/circuit';
import { InputError, type Notice } from '../../engine/circuit/problems';
import { analyseSlack, requiredTimes, type RequiredTimes, type SlackAnalysis } from '../../engine/design/slack/analyse';
import type { Crosstalk } from '../../engine/design/slack/crosstalk';
import type { TimedDesign } from '../../engine/design/timed-design';
import type { WindowSolver } from '../../engine/fixpoints/iteration';
import type { Start } from '../../engine/fixpoints/run';
import { quietModel } from '../../engine/windows/models/waveform';
import { compiledDesign } from '../../formats/opening/compiled-design';
import { inCorner } from '../../formats/scenario/corners';
import type { Scenario } from '../../formats/scenario/scenario';
import { underDrivers } from '../core/driver-choice';
import type { Runs, TracedOutcome } from '../core/runs';
import { runsFor } from '../core/solve';
import { delayChanges, type DelayChanges } from '../waveforms/net-effects';
import { glitchUnder } from './glitch';

export class AnalysedDesign {
  readonly circuit: Circuit;
  readonly solver: WindowSolver;
  private readonly glitches: (number | undefined)[] = [];
  private readonly known: { slack?: SlackAnalysis; changes?: DelayChanges; required?: RequiredTimes } = {};

  constructor(
    readonly design: TimedDesign,
    readonly notices: readonly Notice[],
    readonly runs: Runs,
    private readonly start: Start,
  ) {
    this.circuit = design.circuit;
    this.solver = runs.solver;
  }

  /** The run from the analysis's own start. */
  get outcome(): TracedOutcome {
    return this.runs.from(this.start);
  }

  get crosstalk(): NonNullable<Crosstalk> {
    return { arrivals: this.outcome.arrivals, model: this.solver.model };
  }

  get quietSlack(): SlackAnalysis {
    const slack = quietSlacks.get(this.circuit) ?? analyseSlack(this.design, null);
    quietSlacks.set(this.circuit, slack);
    return slack;
  }

  /** With crosstalk. */
  get slack(): SlackAnalysis {
    if (this.solver.model === quietModel) return this.quietSlack;
    return (this.known.slack ??= analyseSlack(this.design, this.crosstalk));
  }

  /** For setup, accounting for coupling. */
  get required(): RequiredTimes {
    return (this.known.required ??= requiredTimes(this.slack, 'setup'));
  }

  get changes(): DelayChanges {
    return (this.known.changes ??= delayChanges(this.circuit, this.solver.bound('least'), this.outcome.arrivals));
  }

  glitch(net: number): number {
    return (this.glitches[net] ??= glitchUnder(this.solver, net, this.outcome.arrivals));
  }

  /** The name of the net with the largest slowdown. Null if crosstalk slows none. */
  worstNet(): string | null {
    const { slowdown } = this.changes;
    const worst = slowdown.reduce((best, ps, net) => (ps > slowdown[best] ? net : best), 0);
    return slowdown[worst] > 0 ? this.circuit.nets[worst].name : null;
  }
}

const quietSlacks = new WeakMap<Circuit, SlackAnalysis>();
const cache = new WeakMap<Runs, Partial<Record<Start, AnalysedDesign>>>();

/** In the corner that is in view. For all of them, map this over `everyCorner(scenario)`. */
export function analysedDesign(scenario: Scenario): AnalysedDesign {
  const { circuit: source, analysis } = inCorner(scenario);
  if (source.kind !== 'design') throw new InputError('This needs a routed design: Verilog, Liberty and SPEF.');
  const { design, notices } = compiledDesign(source);
  const circuit = underDrivers(design.circuit, analysis);
  const runs = runsFor(circuit, analysis);
  const byStart = cache.get(runs) ?? {};
  cache.set(runs, byStart);
  return (byStart[analysis.start] ??= new AnalysedDesign({ ...design, circuit }, notices, runs, analysis.start));
}
