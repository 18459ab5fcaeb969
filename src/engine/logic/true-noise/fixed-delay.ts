/** Logic with fixed delays (Chen and Keutzer §4.5): the noisiest moment that any pair of vectors brings about. */
import { extent, range, sum } from 'd3';
import { ANY_TIME, type Circuit } from '../../circuit/circuit';
import {
  ALWAYS,
  EDGES,
  type EdgeWindows,
  eitherEdge,
  happens,
  type Interval,
  overlap,
  shifted,
} from '../../circuit/windows';
import type { Waveform } from '../../waveforms/waveform';
import { FALSE, is, not, type Signal, TRUE } from '../aig';
import type { Prover } from '../prover';
import { Provers } from './provers';
import { Search } from './search';
import { spansCycles, timedCone, type TimedCone, type Timing } from './timed-cone';
import { edgesOf, valuesBetween } from './trace';
import {
  type Activity,
  type Glitch,
  type LogicBound,
  type Options,
  type Push,
  pushesOf,
  type Witness,
} from './witness';

export interface TimedGlitch extends Glitch {
  /** The timing-only bound, and when it is reached. */
  readonly envelope: { readonly time: number; readonly value: number };
  /** How long the victim's source must have held its level for the sink to be at rest. */
  readonly rest: number;
}

/** A harmful edge that an aggressor may make, at whichever time of `span` does most harm. */
interface Chance {
  readonly signal: Signal;
  readonly span: Interval;
  readonly sign: number;
}

const MOST_MOMENTS = 4000;

export class FixedDelay {
  private readonly timing: Timing;
  private readonly timed: TimedCone;
  private readonly provers: Provers;

  /** `members` are the victim and then its aggressors. */
  constructor(
    circuit: Circuit,
    private readonly members: readonly number[],
    launchOf: (net: number) => EdgeWindows,
    private readonly options: Options,
  ) {
    const timebase = members.map((net) => circuit.nets[net].timebase).find((each) => each !== ANY_TIME);
    const period = timebase === undefined ? null : circuit.timebases[timebase].period;
    this.timing = { launchOf, related: (net) => circuit.nets[net].timebase === timebase, period };
    this.timed = timedCone(circuit, members, this.timing, options);
    this.provers = new Provers(this.timed.aig, options.exclusive ?? [], (net) => this.switches(net));
  }

  /** For a declared group, which speaks of one cycle of one clock: the first, if several are unrolled. */
  private switches(net: number): Signal {
    const { aig, step, traceOf, lagged } = this.timed;
    const { period, related, launchOf } = this.timing;
    const trace = traceOf(net);
    const edges = EDGES.map((edge) => edgesOf(aig, trace, edge));
    if (period === null) return aig.any(edges.flat());
    if (!related(net) || spansCycles(net, this.timing)) return FALSE;
    const inFirst = (time: number): boolean =>
      time >= 0 && time < period && !this.inAnotherCycle(time, eitherEdge(launchOf(net)));
    return aig.any(edges.flatMap((each) => each.filter((_, k) => !lagged || inFirst(trace.steps[k] * step))));
  }

  bound(glitch: TimedGlitch, deadline: number): LogicBound {
    const { pulses, envelope } = glitch;
    const chances = this.members
      .slice(1)
      .map((net, k) => pushesOf(pulses[k], glitch.edge).flatMap((push) => this.chancesOf(net, push)));
    const moments = this.momentsOf(glitch);
    const quiet: Signal[] = [];
    const contest = {
      moments: moments.length,
      edges: chances.map((each) => each.map(({ signal }) => signal)),
      harm(k: number, chance: number, first: number, last: number): number {
        const { span, sign } = chances[k][chance];
        return Math.max(0, pulses[k].highest(sign, moments[first] - span.late, moments[last] - span.early));
      },
      quiet: (moment: number): Signal => (quiet[moment] ??= this.restsAt(moments[moment], glitch)),
      ceiling: envelope.value,
      wishes: this.options.boundOnly
        ? []
        : [this.members[0], ...this.timed.cone.leaves.filter((net) => !this.members.includes(net))].map((net) =>
            this.isStill(net),
          ),
    };
    const found = this.provers.search(this.timed.cone, this.timed.step, (prover) => {
      const read = (moment: number, counted: readonly number[]): Witness =>
        this.witnessOf(
          prover,
          moments[moment],
          counted.map((chance, k) => (chance < 0 ? null : worstIn(chances[k][chance], pulses[k], moments[moment]))),
        );
      return new Search(prover, contest, read, deadline).run();
    });
    return { ...found, value: Math.min(found.value, envelope.value) };
  }

  private isStill(net: number): Signal {
    const { aig, traceOf } = this.timed;
    return not(aig.any(EDGES.flatMap((edge) => edgesOf(aig, traceOf(net), edge))));
  }

  /** An edge may lie anywhere within half a step of its own, but never outside the aggressor's window. */
  private chancesOf(net: number, { edge, sign }: Push): Chance[] {
    const { aig, step, traceOf } = this.timed;
    const window = this.timing.launchOf(net)[edge];
    if (!happens(window)) return [];
    const signals = edgesOf(aig, traceOf(net), edge);
    if (!this.timing.related(net)) return [{ signal: aig.any(signals), span: ALWAYS, sign }];
    const inside = (time: number): number => Math.min(window.late, Math.max(window.early, time));
    const own = traceOf(net).steps.flatMap((at, k) => {
      const span = { early: inside((at - 0.5) * step), late: inside((at + 0.5) * step) };
      return this.inAnotherCycle(at * step, window) ? [] : [{ signal: signals[k], span, sign }];
    });
    if (![window.early, window.late].every(Number.isFinite)) return [{ signal: aig.any(signals), span: window, sign }];
    // Two vectors say nothing about the cycles before and after, so there the window alone decides.
    const { period } = this.timing;
    const others = period === null ? [] : [-2, -1, 1, 2].map((cycles) => shifted(window, cycles * period));
    return [...own, ...others.map((span) => ({ signal: TRUE, span, sign }))];
  }

  /** Where several cycles are unrolled: whether the time is nearer to a repeat of the window than to the window. */
  private inAnotherCycle(time: number, { early, late }: Interval): boolean {
    const { period } = this.timing;
    return (
      this.timed.lagged &&
      period !== null &&
      Math.abs(time - (early + late) / 2) > Math.max(period, late - early + this.timed.step) / 2
    );
  }

  /** Every step at which a pulse may peak, and the moments at which one peaks from the end of its window. */
  momentsOf({ edge, pulses, envelope, rest }: TimedGlitch): number[] {
    const ends = this.members.slice(1).flatMap((net, k) =>
      (this.timing.related(net) ? pushesOf(pulses[k], edge) : []).flatMap((push) => {
        const { early, late } = this.timing.launchOf(net)[push.edge];
        return [early + push.peakTime, late + push.peakTime];
      }),
    );
    const special = [this.inOwnCycle(envelope.time, ends), ...ends].filter(Number.isFinite);
    const [first = 0, last = 0] = extent(special);
    const step = Math.max(this.timed.step, (last - first) / MOST_MOMENTS);
    const grid = range(Math.ceil(first / step), Math.floor(last / step) + 1).map((at) => at * step);
    // The victim may come to rest only after the last pulse has peaked, or leave its level before the first.
    const { steps } = this.timed.traceOf(this.members[0]);
    const margins = steps.flatMap((at) => [(at - 1) * this.timed.step, at * this.timed.step + rest]);
    return [...new Set([...special, ...grid, ...margins.filter((time) => time < first || time > last)])].sort(
      (a, b) => a - b,
    );
  }

  /** The envelope repeats, and may peak in any cycle. The vectors speak only of the one that holds the windows. */
  private inOwnCycle(time: number, ends: readonly number[]): number {
    const [first = time, last = time] = extent(ends.filter(Number.isFinite));
    const { period } = this.timing;
    return period === null ? time : time - period * Math.round((time - (first + last) / 2) / period);
  }

  private restsAt(moment: number, { edge, rest }: TimedGlitch): Signal {
    const { aig, step, traceOf } = this.timed;
    const [victim] = this.members;
    const atLevel = (values: readonly Signal[]): Signal[] => values.map((value) => is(value, edge === 'fall'));
    if (!this.timing.related(victim) || spansCycles(victim, this.timing))
      return aig.any(atLevel(traceOf(victim).values));
    const known = overlap({ early: moment - rest, late: moment }, this.ownCycle(victim));
    if (!happens(known)) return TRUE;
    return aig.all(
      atLevel(valuesBetween(traceOf(victim), Math.round(known.early / step), Math.round(known.late / step))),
    );
  }

  /** From the last edge of the cycle before to the first of the next. Outside it, the vectors do not give its value. */
  private ownCycle(net: number): Interval {
    const { period, launchOf } = this.timing;
    const { early, late } = eitherEdge(launchOf(net));
    if (period === null || early > late) return ALWAYS;
    return { early: late - period + this.timed.step, late: early + period - this.timed.step };
  }

  private witnessOf(prover: Prover, moment: number, counted: readonly Counted[]): Witness {
    const activity = (net: number): Activity => {
      const { steps, values } = this.timed.traceOf(net);
      const levels = values.map((value) => prover.value(value));
      const changes = steps.filter((_, k) => levels[k] !== levels[k + 1]);
      return { net, before: levels[0], times: changes.map((at) => at * this.timed.step) };
    };
    return {
      noise: sum(counted, (each) => each?.harm),
      moment,
      inputs: this.timed.cone.leaves.map(activity),
      victim: activity(this.members[0]),
      aggressors: this.members.slice(1).map((net, k) => ({ ...activity(net), counted: counted[k] })),
    };
  }
}

type Counted = Witness['aggressors'][number]['counted'];

function worstIn({ span: { early, late }, sign }: Chance, pulse: Waveform, moment: number): Counted {
  const age = pulse.timeOfHighest(sign, moment - late, moment - early);
  const harm = sign * pulse.at(age);
  return harm > 0 ? { time: moment - age, harm, sign } : null;
}
