/**
 * The one iteration loop. It re-evaluates nets, gates' inputs before their outputs, until no window moves.
 * Wider windows only ever give wider windows, so from the lower bound it climbs to the least fixpoint
 * and from the upper bound it descends to the greatest.
 */
import type { Circuit } from '../circuit/circuit';
import { topologicalOrder } from '../circuit/graph';
import { Arrivals, SLOT } from './arrivals';
import { dependentsOf, inputClosure, type Adjacency } from './dependencies';
import type { Aggressors, Evaluator, WindowModel } from './window-model';

export type Start = 'least' | 'greatest';

export interface Outcome {
  readonly status: 'converged' | 'cycle' | 'diverged' | 'capped';
  readonly arrivals: Arrivals;
  /** Passes over the circuit, counting the last, which found nothing to change. */
  readonly iterations: number;
  /** Evaluations of single nets. */
  readonly updates: number;
}

/** Sees the starting state, then the state after each pass that changed it. It must copy what it keeps. */
export type Tracer = (arrivals: Arrivals, change: number) => void;

/** A window that moves less than this, in ps, has not moved. */
export const TOLERANCE = 1e-5;

/** The cap is this many passes and one for each net, since a change may cross only one coupling a pass. */
const SPARE_PASSES = 200;

export class WindowSolver {
  private readonly evaluator: Evaluator;
  private readonly order: Int32Array;
  private readonly dependents: Adjacency;
  private readonly slots: Float64Array;
  private readonly bounds: Partial<Record<Start, Arrivals>> = {};

  /** With `wanted`, only those nets and what they depend on are solved; the rest never arrive. */
  constructor(
    readonly circuit: Circuit,
    readonly model: WindowModel,
    wanted?: readonly number[],
  ) {
    this.evaluator = model.prepare(circuit);
    const needed = wanted && inputClosure(this.evaluator, wanted);
    this.order = topologicalOrder(circuit).filter((net) => needed?.has(net) ?? true);
    this.dependents = dependentsOf(this.evaluator, this.order, circuit.nets.length);
    this.slots = new Float64Array(SLOT * circuit.nets.reduce((most, net) => Math.max(most, net.sinks.length), 0));
  }

  /** The windows with every aggressor quiet (`least`), or with every one counted (`greatest`). */
  bound(start: Start): Arrivals {
    return (this.bounds[start] ??= this.sweepOnce(start === 'least' ? 'quiet' : 'always'));
  }

  solve(start: Start, trace?: Tracer): Outcome {
    const arrivals = this.bound(start).copy();
    const stale = new Uint8Array(this.circuit.nets.length).fill(1);
    const changes: number[] = [];
    let updates = 0;
    trace?.(arrivals, 0);
    while (changes.length < SPARE_PASSES + this.order.length) {
      let largest = 0;
      for (const net of this.order) {
        if (!stale[net]) continue;
        stale[net] = 0;
        updates++;
        const change = this.update(net, arrivals, 'windows');
        if (change <= TOLERANCE) continue;
        largest = Math.max(largest, change);
        const { starts, items } = this.dependents;
        for (let k = starts[net]; k < starts[net + 1]; k++) stale[items[k]] = 1;
      }
      changes.push(largest);
      if (largest === 0) {
        const status = this.order.some((net) => arrivals.isUnbounded(net)) ? 'diverged' : 'converged';
        return { status, arrivals, iterations: changes.length, updates };
      }
      trace?.(arrivals, largest);
    }
    const stillGrowing = start === 'least' && changes[changes.length - 1] >= 0.999 * changes[changes.length >> 1];
    return { status: stillGrowing ? 'diverged' : 'capped', arrivals, iterations: changes.length, updates };
  }

  private update(net: number, arrivals: Arrivals, aggressors: Aggressors): number {
    this.evaluator.evaluate(net, arrivals, aggressors, this.slots);
    return arrivals.store(net, this.slots);
  }

  private sweepOnce(aggressors: Aggressors): Arrivals {
    const arrivals = Arrivals.empty(this.circuit);
    for (const net of this.order) this.update(net, arrivals, aggressors);
    return arrivals;
  }
}
