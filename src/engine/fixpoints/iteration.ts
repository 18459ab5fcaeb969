/**
 * The one iteration loop. It re-evaluates nets, in the order that a schedule gives, until no window moves.
 * Under a monotone model wider windows only ever give wider windows, so from the lower bound it climbs to the least
 * fixpoint and from the upper bound it descends to the greatest.
 */
import type { Circuit } from '../circuit/circuit';
import { topologicalOrder } from '../circuit/graph';
import type { SettingValues } from '../circuit/settings';
import { Arrivals, SLOT, TOLERANCE } from '../windows/arrivals';
import { visitFanIn } from '../windows/launch';
import type { Aggressors, Evaluator, WindowModel } from '../windows/window-model';
import { dependentsOf, inputClosure, type Adjacency } from './dependencies';
import { settle } from './latch-loops';
import type { Outcome, RunOptions, Start, Tracer } from './run';
import { eventDriven, type Schedule } from './schedules';

export interface SolverOptions {
  /** Only these nets and what they depend on are solved. The rest never arrive. */
  readonly wanted?: readonly number[];
  readonly settings?: SettingValues;
  readonly schedule?: Schedule;
}

/** Stands in for `TOLERANCE` in a routed design. */
const ROUTED_TOLERANCE = 0.005;

/** Two results that differ by less than this, in ps, are one answer. */
export const SAME_ANSWER = 0.02;

/** A run is capped once any one net has moved this many times. */
export const MOST_MOVES = 400;

export class WindowSolver {
  readonly evaluator: Evaluator;
  /** The nets that are solved, gates' inputs before their outputs. */
  readonly order: Int32Array;
  /** Room for any one net's evaluation. */
  readonly slots: Float64Array;
  readonly schedule: Schedule;
  private knownDependents: Adjacency | null = null;
  private knownFanOuts: Adjacency | null = null;
  private readonly bounds: Partial<Record<Start, Arrivals>> = {};

  constructor(
    readonly circuit: Circuit,
    readonly model: WindowModel,
    { wanted, settings = {}, schedule = eventDriven }: SolverOptions = {},
  ) {
    this.evaluator = model.prepare(circuit, settings);
    this.schedule = schedule;
    const needed = wanted && inputClosure(this.evaluator, wanted);
    this.order = needed ? topologicalOrder(circuit).filter((net) => needed.has(net)) : topologicalOrder(circuit);
    this.slots = new Float64Array(SLOT * circuit.nets.reduce((most, net) => Math.max(most, net.sinks.length), 0));
  }

  /** The windows with every aggressor quiet (`least`), or with every one counted (`greatest`). */
  bound(start: Start): Arrivals {
    const aggressors = start === 'least' ? 'quiet' : 'always';
    return (this.bounds[start] ??= settle(this, Arrivals.empty(this.circuit), {
      aggressors,
      schedule: eventDriven,
    }).arrivals);
  }

  solve(start: Start, trace?: Tracer, evaluate?: RunOptions['evaluate']): Outcome {
    return settle(this, this.bound(start), { trace, evaluate });
  }

  /** Iterates from any state, which is left as it was. */
  iterate(from: Arrivals, options: RunOptions = {}): Outcome {
    const { trace, schedule = this.schedule, seed = 1, aggressors = 'windows', override, evaluate } = options;
    const { evaluator, order, slots } = this;
    const dependents = this.dependents(aggressors);
    const arrivals = from.copy();
    const stale = new Uint8Array(this.circuit.nets.length).fill(1);
    const moves = new Uint16Array(stale.length);
    const changes: number[] = [];
    const tolerance = this.circuit.routed ? ROUTED_TOLERANCE : TOLERANCE;
    let [source, largest, updates, mostMoves, lastMoved] = [arrivals, 0, 0, 0, 0];
    const update = (net: number): void => {
      stale[net] = 0;
      updates++;
      const detail = evaluate
        ? evaluate(net, source, aggressors, slots)
        : evaluator.evaluate(net, source, aggressors, slots);
      override?.(net, slots);
      const change = arrivals.store(net, slots, detail);
      if (change <= tolerance) return;
      largest = Math.max(largest, change);
      lastMoved = net;
      mostMoves = Math.max(mostMoves, ++moves[net]);
      for (let k = dependents.starts[net]; k < dependents.starts[net + 1]; k++) stale[dependents.items[k]] = 1;
    };
    const pass = schedule.begin({ order, dependents, stale, update }, seed);
    const periodOf = cycleWatch();
    const outcome = (status: Outcome['status']): Outcome => ({ status, arrivals, iterations: changes.length, updates });

    trace?.(arrivals, 0, 0);
    while (mostMoves < MOST_MOVES) {
      largest = 0;
      if (schedule.simultaneous) source = arrivals.copy();
      pass();
      changes.push(largest);
      if (largest === 0) return outcome(order.some((net) => arrivals.isUnbounded(net)) ? 'diverged' : 'converged');
      trace?.(arrivals, largest, updates);
      const period = schedule.random ? 0 : periodOf(arrivals, changes.length, largest, lastMoved);
      if (period > 0) return { ...outcome('cycle'), period };
    }
    const keptPace = largest >= 0.999 * changes[changes.length >> 1];
    return outcome(keptPace && arrivals.distanceTo(from) > (MOST_MOVES / 10) * largest ? 'diverged' : 'capped');
  }

  /** A bound reads no aggressor, so there a change travels only through gates. */
  dependents(aggressors: Aggressors): Adjacency {
    const { circuit, evaluator, order } = this;
    if (aggressors === 'windows') return (this.knownDependents ??= dependentsOf(evaluator, order, circuit.nets.length));
    const gates: Pick<Evaluator, 'visitInputs'> = { visitInputs: (net, visit) => visitFanIn(circuit, net, visit) };
    return (this.knownFanOuts ??= dependentsOf(gates, order, circuit.nets.length));
  }
}

/**
 * Brent's method: compares each state with the one kept at the last power of two. Returns the period, or 0.
 * A net that has just `moved` nearly always tells the two apart, which spares comparing the rest.
 */
function cycleWatch(): (arrivals: Arrivals, pass: number, change: number, moved: number) => number {
  let kept: { arrivals: Arrivals; pass: number } | null = null;
  return (arrivals, pass, change, moved) => {
    // A slowly fading swing is no cycle, so a repeat must be far closer than the step just taken.
    const near = Math.min(TOLERANCE, 1e-6 * change);
    if (kept && arrivals.gapTo(kept.arrivals, moved) <= near && arrivals.distanceTo(kept.arrivals) <= near)
      return pass - kept.pass;
    if (pass >= 2 * (kept?.pass ?? 2)) kept = { arrivals: arrivals.copy(), pass };
    return 0;
  };
}
