/** A stand-in for a simulated main screen, quick enough to follow a drag. The windows are the final ones. */
import type { Circuit, Drive } from '../../../engine/circuit/circuit';
import { gateOf } from '../../../engine/circuit/sized-gates/match';
import { fitGate } from '../../../engine/circuit/sized-gates/thevenin';
import type { Edge } from '../../../engine/circuit/windows';
import { wireLoad } from '../../../engine/circuit/wire-load';
import type { Victim } from '../../../engine/windows/victim';
import type { Scenario, View } from '../../../formats/scenario/scenario';
import { paperModelId } from '../../core/driver-choice';
import type { Exploration } from '../../core/exploration';
import { exploreWith } from '../../waveforms/main-screen';
import { hasRealGate, roughDetail } from '../../waveforms/victim-detail';

export function exploreQuickly(scenario: Scenario, view: View): Exploration {
  const simulated = paperModelId(scenario.analysis) !== null;
  return exploreWith(scenario, view, roughDetail, (victim) =>
    simulated && !hasRealGate(victim) ? withMatchedGate(victim) : victim.circuit,
  );
}

/** A driver model replaces a resistor by the inverter that matches it, so the estimate does too. */
function withMatchedGate({ circuit, net }: Victim): Circuit {
  const own = circuit.nets[net];
  const load = wireLoad(
    { ...own, drivers: [] },
    net,
    own.sinks.map((sink) => sink.load),
  );
  const driveOf = (edge: Edge): Drive => ({
    ...own.driver[edge],
    gate: fitGate(gateOf(circuit, net, edge), load).driver[edge].gate,
  });
  const driver = { rise: driveOf('rise'), fall: driveOf('fall') };
  return { ...circuit, realGates: true, nets: circuit.nets.with(net, { ...own, driver }) };
}
