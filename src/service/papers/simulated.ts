/** References from real runs, which share only the circuit with any method. */
import { max } from 'd3';
import { seededRandom } from '../../engine/circuit/random';
import { eitherEdge, type Interval } from '../../engine/circuit/windows';
import { randomStimulus } from '../../engine/windows/runs/sampling';
import { Survey } from '../../engine/windows/runs/survey';
import { WaveReader } from '../../engine/windows/runs/wave';
import type { SavedScenario } from '../../formats/scenario/scenario';
import { findNet } from '../core/solve';
import { simulatorFor } from '../windows/runs/simulation';
import type { Failure } from './card';
import { slowdownFrom, windowOf } from './measure';

const [SEED, RUNS, SEARCH_STEPS] = [1, 60, 40];

/** The earliest and latest that the net was seen to arrive. */
export async function simulatedWindow({ scenario }: SavedScenario, name: string): Promise<Interval> {
  const simulator = await simulatorFor(scenario);
  const net = findNet(simulator.circuit, name);
  const survey = new Survey(simulator, SEED);
  while (survey.runs < RUNS) survey.sample();
  survey.search(net, SEARCH_STEPS);
  return eitherEdge(survey.seen[net]);
}

/** The furthest that a constant net's receiver was seen from its level, as a percentage of the supply. */
export async function simulatedGlitch({ scenario }: SavedScenario, name: string): Promise<number> {
  const simulator = await simulatorFor(scenario);
  const net = findNet(simulator.circuit, name);
  const random = seededRandom(SEED);
  const heights = Array.from({ length: RUNS }, () => {
    const wave = simulator.run(randomStimulus(simulator, random)).waves(net, 0);
    const corners = wave.parts.flatMap(({ at, trace }) => trace.times.map((time) => at + time)).sort((a, b) => a - b);
    const reader = new WaveReader(wave);
    return max(corners, (time) => Math.abs(reader.read(time) - wave.level)) ?? 0;
  });
  return 100 * Math.max(...heights);
}

/** What one aggressor costs the wire named `victim`, under the scenario's window model and in runs. */
export function slowdownAgainstRuns(
  model: string,
  aggressor: string,
): Pick<Failure, 'label' | 'unit' | 'method' | 'reference'> {
  return {
    label: 'Slowdown of the victim',
    unit: 'ps',
    method: { label: model, value: (saved) => slowdownFrom(saved, aggressor, (each) => windowOf(each, 'victim')) },
    reference: {
      label: 'Simulated runs',
      value: (saved) => slowdownFrom(saved, aggressor, (each) => simulatedWindow(each, 'victim')),
    },
  };
}
