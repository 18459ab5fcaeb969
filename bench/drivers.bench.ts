// Nonlinear drivers in a drag that changes the cluster, with two aggressors and with eight.
import { compileDrawing } from '../src/engine/circuit/drawing/compile';
import { updateWire } from '../src/engine/circuit/drawing/edits';
import { nonlinear } from '../src/engine/gates/nonlinear/model';
import { evenlySpaced } from '../src/engine/waveforms/delay-curve';
import { findExample } from '../src/examples/examples';
import { DRIVER_EXAMPLES } from '../src/examples/gates/drivers';
import { findNet, solveVictim } from '../src/service/core/solve';
import { exploreWithModel } from '../src/service/gates/drivers/detail';
import { exploreQuickly } from '../src/service/gates/drivers/quick';
import { medianMs, type Figure } from './measure';

const simulated: typeof exploreQuickly = (scenario, view) => exploreWithModel(scenario, view, nonlinear.id);

function screenWithEight(explore: typeof exploreQuickly): number {
  const { scenario, view } = findExample('eight-aggressors').saved;
  const drawing = scenario.circuit;
  if (drawing.kind !== 'drawing') throw new Error('The example is no drawing.');
  const [{ name, toUm }] = drawing.wires;
  let moves = 0;
  const moved = (): typeof drawing => updateWire(drawing, name, { toUm: toUm - (++moves % 20) });
  const analysis = { ...scenario.analysis, driverModel: nonlinear.id };
  return medianMs(() => explore({ ...scenario, analysis, circuit: moved() }, view), 20, 5);
}

export function measure(): Figure[] {
  const { scenario, view } = DRIVER_EXAMPLES[0].saved;
  const pair = scenario.circuit;
  if (pair.kind !== 'drawing') throw new Error('The example is no drawing.');
  const drawing = { ...pair, wires: [...pair.wires, { ...pair.wires[1], name: 'second', track: 2 }] };
  let moves = 0;
  const moved = (): typeof pair => updateWire(drawing, 'victim', { toUm: 200 - (++moves % 20) });
  const worstAndCurve = (): unknown => {
    const circuit = compileDrawing(moved());
    const victim = solveVictim(circuit, scenario.analysis, findNet(circuit, 'victim'));
    const subject = { victim, sink: 0, edge: 'fall', aggressor: 0, settings: {} } as const;
    const at = nonlinear.atSkew(subject, 'slowdown', 'worst');
    return [nonlinear.worst(subject, 'slowdown'), 'declined' in at ? at : evenlySpaced(-300, 200, 20).map(at)];
  };
  const screen = (): unknown => exploreWithModel({ ...scenario, circuit: moved() }, view, nonlinear.id);
  return [
    {
      name: 'Nonlinear drivers: worst slowdown and a 20-point curve',
      value: medianMs(worstAndCurve, 40, 20),
      unit: 'ms',
      atMost: 15,
    },
    { name: 'Nonlinear drivers: the whole main screen', value: medianMs(screen, 20, 10), unit: 'ms', atMost: 50 },
    { name: 'The same with eight aggressors', value: screenWithEight(simulated), unit: 'ms', atMost: 150 },
    { name: 'Its estimate in a drag', value: screenWithEight(exploreQuickly), unit: 'ms', atMost: 16 },
  ];
}
