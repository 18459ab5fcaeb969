/** Which main screens take simulations, and the worker that runs them. */
import type { Scenario, View } from '../../../formats/scenario/scenario';
import { paperModelId } from '../../../service/core/driver-choice';
import { EngineClient, liveEngine } from './client';

export function isSimulated({ analysis }: Scenario, { measuredAt }: View): boolean {
  return paperModelId(analysis) !== null || measuredAt === 'output';
}

/** A drag that goes on after a rest must not wait for it. */
const simulatingEngine = new EngineClient();

/** An import is too large to hold twice. */
export function engineFor(scenario: Scenario, view: View): EngineClient {
  return scenario.circuit.kind === 'drawing' && isSimulated(scenario, view) ? simulatingEngine : liveEngine;
}
