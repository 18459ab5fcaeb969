/** Avot and Louërat's loop: Miller factors give loads, loads give slopes, and slopes give Miller factors. */
import { sideOf } from '../../waveforms/alignment';
import type { DriverSetup } from '../../waveforms/victim-model';
import { coupledNet, type CoupledNet } from '../coupled-net';
import type { Card, Estimate, Method } from '../method';
import { onePolePulse } from '../pulse';
import { loadOf, withMillerFactor, type Admittance } from './admittance';
import { firstOrderLoad, gateEdge, piLoad, type GateEdge } from './pi-gate';
import { ofExtremeEdge } from './question';
import { simultaneousAggressors } from './simultaneous';

/** The paper stops once no delay moves by more than this. */
const SETTLED_PS = 1;
const MOST_ROUNDS = 10;

/** Each list has an entry for each aggressor that counts. */
export interface MillerRound {
  readonly factors: readonly number[];
  readonly own: GateEdge;
  readonly others: readonly GateEdge[];
  /** The three parts of the change of delay. */
  readonly gate: number;
  readonly wire: number;
  readonly noise: number;
  readonly firstOrder: boolean;
}

/** The slower of the two sees the other's whole swing, and the faster only a part. Equations 1 to 4. */
function millerFactor(side: number, own: GateEdge, other: GateEdge): number {
  return 1 + side * Math.min(1, own.transition / other.transition);
}

/**
 * Returns the step from one round to the next. `side` is 1 for the longest delay, under opposite edges, and −1 for the
 * shortest, under like ones. The first round has no slopes yet, and uses a factor of 2 or 0.
 */
export function millerStep(
  victim: CoupledNet,
  { resistances, ramps }: DriverSetup,
  counted: readonly number[],
  side = 1,
): (last?: MillerRound) => MillerRound {
  const drive = (member: number, y: Admittance, load = piLoad(y)): GateEdge =>
    gateEdge(resistances[member], ramps[member], load ?? firstOrderLoad(y));
  const load = loadOf(victim);
  const pairs = counted.map((k) => {
    const aggressor = victim.aggressors[k];
    const farLoad = loadOf(aggressor);
    const farEnds = aggressor.couplings.map(({ farNode, capacitance }) => ({ node: farNode, capacitance }));
    const [near, far] = [load.sensitivity(aggressor.couplings), farLoad.sensitivity(farEnds)];
    const edgeWith = (factor: number): GateEdge => drive(k + 1, withMillerFactor(farLoad.quiet, far, factor));
    return { aggressor, near, edgeWith };
  });
  return (last) => {
    const factors = pairs.map((_, k) => (last ? millerFactor(side, last.own, last.others[k]) : 1 + side));
    const others = pairs.map(({ edgeWith }, k) =>
      edgeWith(last ? millerFactor(side, last.others[k], last.own) : 1 + side),
    );
    const admittance = pairs.reduce((y, { near }, k) => withMillerFactor(y, near, factors[k]), load.quiet);
    const firstOrder = piLoad(admittance) === null;
    const own = drive(0, admittance);
    // A fallback applies to the quiet delay too, so that the change of model is not taken for crosstalk.
    const quiet = drive(0, load.quiet, firstOrder ? null : undefined);
    let [wire, glitch] = [0, 0];
    pairs.forEach(({ aggressor: { wireMoment, coupling } }, k) => {
      wire += wireMoment * (factors[k] - 1);
      glitch += onePolePulse(resistances[0] * coupling, resistances[0] * victim.capacitance, others[k].transition).peak;
    });
    return {
      factors,
      own,
      others,
      gate: own.delay - quiet.delay,
      wire,
      noise: side * glitch * own.transition,
      firstOrder,
    };
  };
}

function changeOf({ gate, wire, noise }: MillerRound): number {
  return gate + wire + noise;
}

function iterate(step: (last?: MillerRound) => MillerRound): Estimate {
  const rounds: MillerRound[] = [];
  for (let last = step(); rounds.length < MOST_ROUNDS; last = rounds[rounds.length - 1]) {
    const round = step(last);
    const moves = round.others.map(({ delay }, k) => delay - last.others[k].delay);
    if ([changeOf(round) - changeOf(last), ...moves].every((move) => Math.abs(move) <= SETTLED_PS)) {
      return report(round, []);
    }
    rounds.push(round);
  }
  const worst = rounds.reduce((a, b) => (Math.abs(changeOf(b)) > Math.abs(changeOf(a)) ? b : a));
  return report(worst, ['The slopes did not settle, so this is the worst round.']);
}

function report(round: MillerRound, notes: readonly string[]): Estimate {
  const fallback = round.firstOrder ? ['First-order fallback: the π load needed a negative element.'] : [];
  const parts = `The noise term is ${Math.abs(round.noise).toFixed(1)} ps of this.`;
  return { value: changeOf(round), note: [...fallback, ...notes, parts].join(' ') };
}

export const MILLER_CARD: Card = {
  idea: 'Each coupling is grounded 1 to 2 times against an opposite edge, and 0 to 1 times beside a like one, by the ratio of the two slopes. That changes the gate’s π load and the wire’s Elmore delay. The time to make up a lumped glitch is added, or taken off.',
  formula: String.raw`\begin{gathered} m_i = 1 \pm \min(1,\ T_v / T_i) \\ \Delta t = \Delta t_\pi + \sum_i k_i (m_i - 1) \pm T_v \sum_i V_i \end{gathered}`,
  assumptions:
    'A net has one slope everywhere. An aggressor counts in full if its edge can overlap the victim’s, both in the load and in the noise. Where the π would need a negative element, the load is one capacitor. The gate on that load is linear here, where the paper simulates it.',
  source: { paper: 'avot-miller-elmore', where: 'eqs. 1 to 4, 12, 27, 34 and 35' },
  claim: 'In four examples the longest delay, gate included, is within 6% of transistors, and the shortest within 18%.',
};

export function millerChange(effect: 'slowdown' | 'speedup'): Method['answer'] {
  return ofExtremeEdge(effect, (subject, problem) => {
    const counted = simultaneousAggressors(subject, problem);
    if (counted.length === 0) return { value: 0 };
    const setup = subject.victim.model.setup(subject.edge, effect);
    return iterate(millerStep(coupledNet(subject), setup, counted, sideOf(effect)));
  });
}
