/** Real gates are a quick fit, and a drawing's strong coupling can defeat it. Its gates can be simulated, so they are. */
import { nonlinear } from '../../../engine/gates/nonlinear/model';
import type { Scenario } from '../../../formats/scenario/scenario';
import { formatTime } from '../../../formats/text/display';
import { compiled } from '../../core/compiled';
import { AUTO } from '../../core/driver-choice';
import { chooseVictim, solveVictim } from '../../core/solve';
import { possibleEdges, worstCase } from './cases';

const TOLERATED_SHARE = 0.1;
const TOLERATED_PS = 1;

/** Says where a simulation of a drawn victim's sized gate disagrees with the figures on show. */
export function secondOpinion(scenario: Scenario, name: string | null): string[] {
  const { analysis } = scenario;
  if (scenario.circuit.kind !== 'drawing' || (analysis.driverModel ?? AUTO) !== AUTO) return [];
  const { circuit } = compiled(scenario);
  const net = chooseVictim(circuit, name);
  if (net < 0 || !circuit.nets[net].gate) return [];
  const victim = solveVictim(circuit, analysis, net);
  return (['slowdown', 'speedup'] as const).flatMap((effect) => {
    const fitted = victim.worst(effect, circuit.nets[net].sinks.keys());
    if (!fitted) return [];
    const subject = { victim: victim.linear, sink: fitted.sink, aggressor: -1, settings: analysis.settings };
    const found = worstCase(nonlinear, subject, effect, possibleEdges(victim, effect));
    if ('declined' in found) return [];
    const [ours, simulated] = [Math.abs(fitted.value), Math.abs(found.outcome.value)];
    if (!(Math.abs(ours - simulated) > Math.max(TOLERATED_PS, TOLERATED_SHARE * simulated))) return [];
    return `The worst ${effect}, ${formatTime(ours)}, is too ${ours < simulated ? 'low' : 'high'} here: simulating the transistors gives ${formatTime(simulated)}. The driver model “${nonlinear.title}” (${nonlinear.id}) shows that.`;
  });
}
