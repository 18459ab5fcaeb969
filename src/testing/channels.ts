/** Circuits of lumped wires side by side, whose switch-factor delays can be worked out by hand. */
import { SINGLE_SHOT, symmetricDriver, type Circuit, type Coupling, type Net } from '../engine/circuit/circuit';
import { seededRandom } from '../engine/circuit/random';

function lumpedNet(
  index: number,
  resistance: number,
  load: number,
  early: number,
  late: number,
): Net & { wire: { couplings: Coupling[] } } {
  return {
    name: `n${index}`,
    wire: { groundCaps: [0], resistors: [], couplings: [] as Coupling[] },
    driver: symmetricDriver(resistance, 10),
    sinks: [{ pin: `load${index}:A`, node: 0, load }],
    input: { rise: { early, late }, fall: { early, late } },
    arcs: [],
    timebase: 0,
  };
}

function couple(nets: ReturnType<typeof lumpedNet>[], a: number, b: number, capacitance: number): void {
  nets[a].wire.couplings.push({ node: 0, farNet: b, farNode: 0, capacitance });
  nets[b].wire.couplings.push({ node: 0, farNet: a, farNode: 0, capacitance });
}

/** Each wire couples to the `reach` before it. Input windows begin within `spread` ps of 0. */
export function channel(seed: number, count: number, reach: number, spread = 100): Circuit {
  const random = seededRandom(seed);
  const nets = Array.from({ length: count }, (_, index) => {
    const early = random.between(0, spread);
    return lumpedNet(index, random.between(1, 3), random.between(3, 10), early, early + random.between(0, 10));
  });
  for (let net = 1; net < count; net++) {
    for (let other = Math.max(0, net - reach); other < net; other++) couple(nets, other, net, random.between(3, 10));
  }
  return { nets, timebases: SINGLE_SHOT, supplyVolts: 1 };
}

/** Copies of the lattice paper's two wires. Each has two fixpoints, so together they have 2^count. */
export function independentPairs(count: number): Circuit {
  const nets = Array.from({ length: 2 * count }, (_, index) =>
    lumpedNet(index, 10, 1, 10 * (index % 2), 10 * (index % 2) + 1),
  );
  for (let pair = 0; pair < count; pair++) couple(nets, 2 * pair, 2 * pair + 1, 10);
  return { nets, timebases: SINGLE_SHOT, supplyVolts: 1 };
}
