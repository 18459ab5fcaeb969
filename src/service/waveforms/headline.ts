/** The victim's delay figures as the chosen window model has them. */
import { EDGES, happens, type Edge } from '../../engine/circuit/windows';
import type { WindowSolver } from '../../engine/fixpoints/iteration';
import type { Outcome } from '../../engine/fixpoints/run';
import { EDGE_OFFSET, readSlot, SLOT, type Arrivals } from '../../engine/windows/arrivals';
import { launchOf } from '../../engine/windows/launch';
import type { WindowModel } from '../../engine/windows/window-model';
import type { View } from '../../formats/scenario/scenario';
import type { Headline, VictimDetail } from '../core/exploration';

/** Time slots leave gaps in the windows, but take their delays from the waveforms too. */
export function addsWaveforms({ id }: WindowModel): boolean {
  return id === 'waveform' || id === 'time-slots';
}

export function headlineOf(
  solver: WindowSolver,
  net: number,
  outcome: Outcome,
  detail: VictimDetail,
  view: View,
): Headline | null {
  if (!detail.delay) return null;
  const model = solver.model.title;
  if (addsWaveforms(solver.model)) return { model, byWaveforms: true, sink: detail.sink, ...detail.delay };

  const launch = launchOf(solver.circuit, net, outcome.arrivals);
  const possible = EDGES.filter((edge) => happens(launch[edge]));
  const edges = view.edge && possible.includes(view.edge) ? [view.edge] : possible;
  const cases = statesOf(solver, outcome).flatMap((state) => casesOf(solver, net, state, edges));
  // As in the waveforms, all figures are at one sink: the chosen one, or else the worst for the effect in view.
  const { sink } = worstOf(cases, view.effect === 'speedup' ? 'speedup' : 'slowdown');
  const pin = view.sink === detail.sink ? detail.sink : detail.sinks[sink];
  const there = cases.filter((each) => detail.sinks[each.sink] === pin);
  const { quiet, slowdown } = worstOf(there, 'slowdown');
  return { model, byWaveforms: false, sink: pin, quiet, slowdown, speedup: worstOf(there, 'speedup').speedup };
}

/** An iteration that oscillates has no one answer, so every state of its cycle counts. */
function statesOf(solver: WindowSolver, { status, arrivals }: Outcome): Arrivals[] {
  if (status !== 'cycle') return [arrivals];
  const states: Arrivals[] = [];
  solver.iterate(arrivals, { trace: (state) => states.push(state.copy()) });
  return states;
}

interface Case extends Pick<Headline, 'quiet' | 'slowdown' | 'speedup'> {
  readonly sink: number;
}

function casesOf(solver: WindowSolver, net: number, state: Arrivals, edges: readonly Edge[]): Case[] {
  const { circuit, evaluator } = solver;
  const [quiet, noisy] = (['quiet', 'windows'] as const).map((aggressors) => {
    const slots = new Float64Array(SLOT * state.sinkCount(net));
    evaluator.evaluate(net, state, aggressors, slots);
    return slots;
  });
  const bound = solver.bound('least');
  const launch = launchOf(circuit, net, bound);
  return circuit.nets[net].sinks.flatMap((_, sink) =>
    edges.map((edge) => {
      const at = SLOT * sink + EDGE_OFFSET[edge];
      const { early, late } = readSlot(noisy, SLOT * sink)[edge];
      return {
        sink,
        quiet: bound.atSink(net, sink)[edge].late - launch[edge].late,
        slowdown: Number.isFinite(late) ? late - quiet[at + 1] : late,
        speedup: Number.isFinite(early) ? early - quiet[at] : early,
      };
    }),
  );
}

/** Rounding must not decide between equal cases. */
const TIE = 1e-6;

function worstOf(cases: readonly Case[], effect: 'slowdown' | 'speedup'): Case {
  return cases.reduce((worst, each) => (Math.abs(each[effect]) > Math.abs(worst[effect]) + TIE ? each : worst));
}
