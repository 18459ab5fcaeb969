import { shifted } from '../../circuit/windows';
import { sideOf, worstAlignment, worstArrival, type AlignmentProblem } from '../../electrical/alignment';
import { buildCluster } from '../../electrical/cluster';
import { extremeCrossing } from '../../electrical/crossing';
import { worstMove, type Threat } from '../../electrical/envelope';
import { EXACT } from '../../electrical/precision';
import { reduce, type Modes } from '../../electrical/reduce';
import { harmfulEdge } from '../../electrical/victim-model';
import { Waveform } from '../../electrical/waveform';
import { MOST_GATES } from '../../gates/simulate';
import type { DelayEffect, DriverModel, Outcome } from '../driver-model';
import { trialOf } from '../driver-trials';
import type { Subject } from '../method';
import type { Moves } from '../nonlinear/search';
import { effectiveSources, type FittedSource, type SwitchingGate, type TableGate } from './effective-loads';
import { tableGate } from './gate-figures';
import { linearHolding, NO_AGGRESSOR } from './linear';
import {
  arrivalUnder,
  superposedTraces,
  switchingProblem,
  skewOutcomes,
  staticProblem,
  type Placed,
} from './superposition';

const MOST_ALIGNMENTS = 8;

/** In ps. */
const SETTLED = 0.01;

/** A cluster whose gates are resistors, which stay the same whatever their sources do. */
class CeffCluster {
  readonly problem: AlignmentProblem;
  private readonly gates: readonly TableGate[];
  private readonly pinOf: (member: number) => Modes;
  private readonly sink: Modes;
  private readonly quiet: Placed;

  constructor(
    private readonly subject: Subject,
    private readonly effect: DelayEffect,
  ) {
    const { circuit, net, model } = subject.victim;
    this.problem = switchingProblem(subject, effect);
    const harmful = harmfulEdge(subject.edge, effect);
    this.gates = model.members.map((member, k) => tableGate(circuit, member, k === 0 ? subject.edge : harmful));
    const cluster = buildCluster(circuit, model.members);
    const resistances = this.gates.map(({ resistance }) => resistance);
    const fastest = Math.min(...this.problem.response.ramps);
    const seenAt = (node: number): Modes => reduce(cluster, resistances, node, fastest, EXACT);
    const pins: (Modes | undefined)[] = [];
    this.pinOf = (member) => (pins[member] ??= seenAt(cluster.offsets[member]));
    this.sink = seenAt(circuit.nets[net].sinks[subject.sink].node);
    this.quiet = this.solve([]).edge;
  }

  outcome(moves: Moves): Outcome {
    const { subject, effect, quiet } = this;
    const { edge, noise } = this.solve(moves);
    const pulses = noise.flatMap((pulse) => (pulse ? [{ ...pulse, sign: 1 as const }] : []));
    return {
      value: arrivalUnder(edge, pulses, effect) - arrivalUnder(quiet, [], effect),
      trial: trialOf(subject, effect, this.problem.launch, moves),
      traces: () => superposedTraces(subject, effect, edge, pulses, quiet),
    };
  }

  /** Section V.2: align the pulses as if nothing depended on it, find the loads for that alignment, and repeat. */
  worst(problem = this.problem): { moves: Moves; outcome: Outcome } {
    const threats = problem.threats.map((threat) => ({ ...threat, reverse: [] }));
    let moves: Moves = worstAlignment({ ...problem, threats }).moves;
    let best = { moves, outcome: this.outcome(moves) };
    for (let round = 0, last = best.outcome.value; round < MOST_ALIGNMENTS; round++) {
      moves = this.realigned(moves);
      const outcome = this.outcome(moves);
      if (sideOf(this.effect) * (outcome.value - best.outcome.value) > 0) best = { moves, outcome };
      if (Math.abs(outcome.value - last) < SETTLED) break;
      last = outcome.value;
    }
    return best;
  }

  private realigned(moves: Moves): Moves {
    const { edge, noise } = this.solve(moves);
    // A fitted source lags its launch, and its window lags with it.
    const lags = noise.map((pulse, k) => (pulse?.time ?? 0) - (moves[k]?.time ?? 0));
    const threats = this.problem.threats.map(({ pulse, direct }, k): Threat => {
      const windows = noise[k] ? direct.map((window) => shifted(window, lags[k])) : [];
      return { pulse: noise[k]?.wave ?? pulse, direct: windows, reverse: [] };
    });
    const side = sideOf(this.effect);
    const time = extremeCrossing(edge.wave, edge.time, threats, side);
    if (!Number.isFinite(time)) return moves;
    return threats.map((threat, k) => {
      // Just inside the extreme, since a pulse that only touches 50% there is lost.
      const move = worstMove(threat, time - side * SETTLED);
      return move ? { sign: 1, time: move.time - lags[k] } : moves[k];
    });
  }

  private solve(moves: Moves): { edge: Placed; noise: (Placed | null)[] } {
    const switching = [this.problem.launch, ...moves.map((move) => move?.time)].flatMap(
      (launch, member): SwitchingGate[] => {
        if (launch === undefined) return [];
        const sign = member === 0 ? 1 : -sideOf(this.effect);
        return [
          { member, gate: this.gates[member], launch, sign, pin: member < MOST_GATES ? this.pinOf(member) : null },
        ];
      },
    );
    const place = ({ start, ramp }: FittedSource, k: number): [number, Placed] => {
      const { member } = switching[k];
      return [member, { wave: new Waveform(this.sink, member, ramp), time: start + ramp / 2 }];
    };
    const placed = effectiveSources(switching).map(place);
    const byMember = new Map(placed);
    return { edge: placed[0][1], noise: moves.map((_, k) => byMember.get(k + 1) ?? null) };
  }
}

export const coupledCeff: DriverModel = {
  id: 'coupled-ceff',
  title: 'Coupled effective capacitance',
  card: {
    idea: 'To a gate, noise current is just more load. Each gate gets the capacitor that draws the same charge as its coupled net does during its ramp, and a ramp fitted to its delay tables at that load. Loads and alignment are iterated together.',
    formula: String.raw`\int_{t_0}^{t_0 + \Delta t} v_i^\text{actual}\,dt = \int_{t_0}^{t_0 + \Delta t} v_i^{C_\text{eff}}\,dt`,
    assumptions:
      'One ramp behind a fixed resistor describes each gate. Noise that comes after the ramp does not change the load.',
    source: { paper: 'dartu-worst-case-delay', where: 'eqs. 7–9 and section V.2' },
    claim: 'The alignment settles within 5% of the worst delay in its two examples.',
  },
  worst(subject, effect) {
    if (effect === 'glitch') return linearHolding.worst(subject, effect);
    const cluster = new CeffCluster(subject, effect);
    const { outcome } = cluster.worst();
    const staticArrival = worstArrival(staticProblem(subject, effect));
    // Static noise that crosses 50% by itself at any time has no worst alignment to settle on.
    return Number.isFinite(staticArrival) ? outcome : { ...outcome, value: staticArrival };
  },
  atSkew(subject, effect, others) {
    if (subject.aggressor < 0) return NO_AGGRESSOR;
    const cluster = new CeffCluster(subject, effect);
    const worstMoves = (problem: AlignmentProblem): Moves => cluster.worst(problem).moves;
    return skewOutcomes(cluster.problem, subject, others, worstMoves, (moves) => cluster.outcome(moves));
  },
};
