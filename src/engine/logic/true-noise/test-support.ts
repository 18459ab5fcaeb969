/** An event simulator that shares nothing with the timed variables, to check them against. */
import type { Circuit } from '../../circuit/circuit';
import { evaluateLogic, inputsOf } from '../../circuit/logic';
import type { Cone } from '../cone';
import { type EdgeDelays, gateDelays } from './delays';
import type { Activity } from './witness';

type Wave = Pick<Activity, 'before' | 'times'>;

export function levelAt({ before, times }: Wave, time: number): boolean {
  return before === (times.filter((each) => each <= time).length % 2 === 0);
}

/** Transport delay: a new event cancels those that it would overtake. */
function transport({ before, times }: Wave, delays: EdgeDelays | undefined, step: number): Wave {
  const queue: number[] = [];
  times.forEach((time, k) => {
    const rises = before === (k % 2 === 1);
    const due = time + step * Math.round((delays?.[rises ? 'rise' : 'fall'] ?? 0) / step);
    if (queue.length > 0 && queue[queue.length - 1] >= due) queue.pop();
    else queue.push(due);
  });
  return { before, times: queue };
}

export function simulateEvents(circuit: Circuit, cone: Cone, inputs: readonly Activity[], step: number): Wave[] {
  const waves: Wave[] = [];
  for (const input of inputs) waves[input.net] = input;
  for (const { net, logic } of cone.gates) {
    const delays = gateDelays(circuit, net);
    const pins: Wave[] = [];
    for (const input of inputsOf(logic)) pins[input] = transport(waves[input], delays.inputs.get(input), step);
    const at = (time: number): boolean => evaluateLogic(logic, (input) => levelAt(pins[input], time)) === true;
    const events = [...new Set(pins.flatMap(({ times }) => times))].sort((a, b) => a - b);
    const times = events.filter((time) => at(time) !== at(time - step / 2));
    waves[net] = transport({ before: at(-Infinity), times }, delays.output, step);
  }
  return waves;
}
