import { expect, it } from 'vitest';
import { couplingTable } from '../../engine/windows/coupling-table';
import { findExample } from '../../examples/examples';
import { compiled } from '../core/compiled';
import { findNet } from '../core/solve';
import { schematic } from './schematic';

it('shows the values that two-answers was drawn with', () => {
  const { scenario, view } = findExample('two-answers').saved;
  const drawn = schematic(scenario, view);
  expect(drawn?.couplings).toEqual([{ rows: [0, 1], fF: expect.closeTo(10) as number }]);
  for (const net of drawn?.nets ?? []) {
    expect(net.driver).toEqual({ rise: 10, fall: 10 });
    expect(net.groundFf + net.loadFf).toBeCloseTo(1);
  }
});

it.each(['two-aggressors', 'eight-aggressors', 'latch-violation'])('loses no capacitance of %s', (example) => {
  const { scenario, view } = findExample(example).saved;
  const { circuit } = compiled(scenario);
  const { nets = [], couplings = [] } = schematic(scenario, view) ?? {};
  expect(nets).toHaveLength(circuit.nets.length);
  nets.forEach(({ name, groundFf, otherFf, loadFf }, row) => {
    const coupled = couplings.reduce((sum, { rows, fF }) => sum + (rows.includes(row) ? fF : 0), 0);
    expect(groundFf + otherFf + loadFf + coupled).toBeCloseTo(couplingTable(circuit).load[findNet(circuit, name)], 9);
  });
});
