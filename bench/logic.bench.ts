// The logic bounds on the ISCAS circuits. As in Chen and Keutzer's experiment, seeded random nets attack a random victim.
import { readFileSync } from 'node:fs';
import type { Circuit } from '../src/engine/circuit/circuit';
import { seededRandom } from '../src/engine/circuit/random';
import { EDGES } from '../src/engine/circuit/windows';
import type { LogicModel } from '../src/engine/logic/true-noise/witness';
import { benchmarkCircuit } from '../src/formats/benchmark/circuit';
import { DEFAULT_ANALYSIS } from '../src/formats/scenario/scenario';
import { boundsFor, sharedDeadlines } from '../src/service/logic/true-noise/bounds';
import { VICTIM_SECONDS } from '../src/service/logic/true-noise/limits';
import { hasShared, sharedPath } from '../src/testing/shared';
import type { Figure } from './measure';

const SEEDS = [1, 2, 3];

/** The circuit with no couplings but those of one victim. */
function attacked(name: string, aggressors: number, seed: number): { circuit: Circuit; victim: number } {
  const { circuit } = benchmarkCircuit(
    { name: `${name}.v`, text: readFileSync(sharedPath(`designs/iscas/${name}.v`), 'utf8') },
    1,
  );
  const random = seededRandom(seed);
  const gates = [...circuit.nets.keys()].filter((net) => circuit.nets[net].logic);
  const [victim, ...others] = Array.from(
    { length: aggressors + 1 },
    () => gates.splice(random.below(gates.length), 1)[0],
  );
  const sizes = others.map(() => random.between(4, 12) / aggressors);
  const nets = circuit.nets.map((net, index) => {
    const couplings = others.flatMap((other, k) =>
      index === victim || index === other
        ? [{ node: 1, farNet: index === victim ? other : victim, farNode: 1, capacitance: sizes[k] }]
        : [],
    );
    return { ...net, wire: { groundCaps: net.wire.groundCaps, resistors: net.wire.resistors, couplings } };
  });
  return { circuit: { ...circuit, nets }, victim };
}

/** The bump and the dip at the first sink, for each seed. */
function solve(name: string, aggressors: number, model: LogicModel): { slowest: number; inexact: number } {
  const runs = SEEDS.map((seed) => {
    const { circuit, victim } = attacked(name, aggressors, seed);
    const bounds = boundsFor(circuit, { analysis: DEFAULT_ANALYSIS }, victim);
    const start = performance.now();
    const next = sharedDeadlines(VICTIM_SECONDS, EDGES.length);
    const found = EDGES.map((edge) => bounds.bound(model, bounds.glitch(0, edge), next()));
    return { seconds: (performance.now() - start) / 1000, exact: found.every(({ limit }) => limit === null) };
  });
  return {
    slowest: Math.max(...runs.map(({ seconds }) => seconds)),
    inexact: runs.filter(({ exact }) => !exact).length,
  };
}

function exactly(name: string, { slowest, inexact }: ReturnType<typeof solve>, atMost: number): Figure[] {
  return [
    { name: `${name}, slowest of ${SEEDS.length} victims`, value: slowest, unit: 's', atMost },
    { name: 'of them, not solved exactly', value: inexact, unit: 'victims', atMost: 0 },
  ];
}

export function measure(): Figure[] {
  if (!hasShared) return [];
  return [
    ...['c432', 'c880', 'c1908', 'c7552'].flatMap((name) =>
      exactly(`${name}, 4 aggressors with fixed delays`, solve(name, 4, 'timed'), 5),
    ),
    {
      name: `c6288, 4 aggressors with fixed delays and a limit of ${VICTIM_SECONDS} s`,
      value: solve('c6288', 4, 'timed').slowest,
      unit: 's',
      atMost: 1.1 * VICTIM_SECONDS,
    },
    ...['c880', 'c7552'].flatMap((name) =>
      exactly(`${name}, 45 aggressors with zero delay`, solve(name, 45, 'zero-delay'), 1),
    ),
  ];
}
