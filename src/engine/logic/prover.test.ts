import { expect, test } from 'vitest';
import { Aig, not } from './aig';
import { Prover } from './prover';

function pigeonholes(holes) {
  const aig = new Aig();
  const prover = new Prover(aig);
  const pigeons = Array.from({ length: holes + 1 }, () => Array.from({ length: holes }, () => aig.variable()));
  for (const pigeon of pigeons) prover.require(...pigeon);
  for (let hole = 0; hole < holes; hole++) prover.require(aig.atMostOne(pigeons.map((pigeon) => pigeon[hole])));
  return prover;
}

test('assumptions hold for one call, and models satisfy them', () => {
  const aig = new Aig();
  const [a, b] = [aig.variable(), aig.variable()];
  const prover = new Prover(aig);
  prover.require(aig.xor(a, b));
  expect(prover.solve([a, b])).toBe('unsatisfiable');
  expect(prover.solve([not(a)])).toBe('satisfiable');
  expect([a, b, aig.or(a, b)].map((signal) => prover.value(signal))).toEqual([false, true, true]);
});

test('structural hashing builds a function once', () => {
  const aig = new Aig();
  const [a, b] = [aig.variable(), aig.variable()];
  expect(aig.or(not(b), not(a))).toBe(not(aig.and(a, b)));
  expect(aig.xor(not(a), b)).toBe(not(aig.xor(b, a)));
});

test('a hopeless call ends at its deadline', () => {
  expect(pigeonholes(4).solve()).toBe('unsatisfiable');
  expect(pigeonholes(20).solve([], performance.now() + 100)).toBe('unknown');
});
