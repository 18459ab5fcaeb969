import { expect, test } from 'vitest';
import { Aig, not } from '../aig';
import { Prover } from '../prover';
import { delayed, traceOver, valueAt } from './trace';

// Chen and Keutzer's figures 8 and 9: X = A·B after 3, and Z = X·¬B after 2. The inputs change at time 0.
test('the paper’s Z, which settles at 0, is 1 at time 4 just if A and B were 1 and B falls', () => {
  const aig = new Aig();
  const [a, b] = [0, 1].map(() => ({ steps: [0], values: [aig.variable(), aig.variable()] }));
  const gate = (p, q, combine, delay) => {
    const at = (step) => combine(valueAt(p, step), valueAt(q, step));
    return delayed(aig, traceOver([...p.steps, ...q.steps], at(-Infinity), at), { rise: delay, fall: delay });
  };
  const x = gate(a, b, (p, q) => aig.and(p, q), 3);
  const z = gate(x, b, (p, q) => aig.and(p, not(q)), 2);
  const prover = new Prover(aig);
  expect(z.steps).toEqual([2, 5]);
  expect(prover.solve([aig.xor(valueAt(z, 4), aig.all([a.values[0], b.values[0], not(b.values[1])]))])).toBe(
    'unsatisfiable',
  );
  expect(prover.solve([valueAt(z, 4), valueAt(x, 2)])).toBe('satisfiable');
  for (const settled of [-Infinity, Infinity]) expect(prover.solve([valueAt(z, settled)])).toBe('unsatisfiable');
});
