/** Shorthand for the cards whose drivers are transistors. */
import type { DrawnWire } from '../../engine/circuit/drawing/drawing';
import type { Declined, Outcome } from '../../engine/gates/driver-model';
import { arrivalOf } from '../../engine/gates/driver-trials';
import { actorGate } from '../../engine/gates/simulator/trial';

export function answered<Result extends object>(result: Result | Declined): Result {
  if ('declined' in result) throw new Error(result.declined);
  return result;
}

/** A sized gate. The resistance is set aside. */
export function inverter(size: number, rampPs: number): DrawnWire['driver'] {
  return { resistanceOhm: 1000, rampPs, size };
}

/** From the gate's input to the sink. Papers judge their gate models by this, and not by its change. */
export function wholeDelay(outcome: Outcome): number {
  const { move } = outcome.trial.actors[0];
  if (typeof move === 'number') return NaN;
  const input = move.time - actorGate(outcome.trial, 0).lead[move.edge];
  return arrivalOf(outcome.traces().quiet, 'slowdown') + outcome.value - input;
}
