/**
 * Grows a victim's cluster. On a bus c pushes b and b pushes a, and grounding c's coupling would both drop that noise
 * and stiffen b. So the cluster grows from the direct aggressors, always by the net that matters most.
 */
import type { Circuit } from '../circuit/circuit';
import { NEIGHBOUR } from '../circuit/flat-layout';
import { flatWire } from '../circuit/flat-wire';
import { keptShare } from './kick';
import { lumpsOf, type Lump, type Lumps } from './lump';

export interface Growth {
  /** The victim, its direct aggressors with the most strongly coupled first, and then the others. */
  readonly members: number[];
  /** By aggressor: the direct coupling that it has or is worth, in fF. */
  readonly couplings: number[];
  /** For each of the last aggressors, which share no capacitor with the victim: the one that passes on most of its noise. */
  readonly through: number[];
  /** The nets left out that other drivers could bring in. Only a change to one of these or to a member alters the rest. */
  readonly contenders: number[];
}

/** Nets are added until those beyond could bring this share of the direct noise together. */
const LEFT_OUT = 1e-3;
/** A whole design takes only the nets that each add this share. Ways that bring a tenth of it are not followed. */
const NOTABLE = 0.01;
/** Past this many nets a circuit is treated as a whole design. */
const LARGE_CIRCUIT = 1000;
const MOST_INDIRECT = 400;

/** Whether only the notable ones among the farther nets count. */
export function skipsFaintNets({ reach, routed, nets }: Circuit): boolean {
  return reach === undefined && Boolean(routed || nets.length > LARGE_CIRCUIT);
}

/** What is known of a net beyond the cluster: the last clusters that met it and that took it in, and then its figures. */
const [MET_BY, TAKEN_BY] = [0, 1];
/** What it passes on, that with no driver in the way, and `PASSED` less what the victim drains while it switches. */
const [PASSED, UNDRIVEN, NOISE] = [2, 3, 4];
const [COUPLINGS, THROUGH, STRONGEST] = [5, 6, 7];
const CANDIDATE = 8;

/** A `CANDIDATE` for each net. Every growth shares it. */
let room = new Float64Array(0);
let growths = 0;

export function grow(circuit: Circuit, victim: number): Growth {
  if (room.length < CANDIDATE * circuit.nets.length) room = new Float64Array(CANDIDATE * circuit.nets.length);
  return new Grower(circuit, victim, room, ++growths).run();
}

function sharpestOf({ riseSwing, fallSwing }: Lump): number {
  return Math.min(riseSwing, fallSwing);
}

class Grower {
  private readonly lumps: Lumps;
  private readonly reach: number;
  private readonly coarse: boolean;
  private readonly candidates: number[] = [];
  private own = NaN;
  private faintest = NaN;

  constructor(
    circuit: Circuit,
    private readonly victim: number,
    private readonly known: Float64Array,
    private readonly id: number,
  ) {
    this.lumps = lumpsOf(circuit.nets);
    this.reach = circuit.reach ?? Infinity;
    this.coarse = skipsFaintNets(circuit);
  }

  run(): Growth {
    const { lumps, victim, known, id, candidates, coarse } = this;
    const growth: Growth = { members: [victim], couplings: [], through: [], contenders: [] };
    const { members, couplings, through, contenders } = growth;
    const { data, neighboursAt, resistorsAt } = flatWire(lumps.nets[victim].wire);
    for (let at = neighboursAt; at < resistorsAt; at += NEIGHBOUR) {
      if (data[at] === victim) continue;
      members.push(data[at] | 0);
      couplings.push(data[at + 1]);
    }
    if (this.reach <= 1 || couplings.length === 0) return growth;

    this.own = lumps.of(victim).timeConstant;
    let total = 0;
    for (let k = 0; k < members.length; k++) known[CANDIDATE * members[k] + TAKEN_BY] = id;
    for (let k = 1; k < members.length; k++)
      total += couplings[k - 1] * keptShare(sharpestOf(lumps.of(members[k])), this.own);
    this.faintest = coarse ? 0.1 * NOTABLE * total : 0;
    for (let k = 1; k < members.length; k++) this.lookBeyond(members[k], couplings[k - 1], 1);

    while (through.length < MOST_INDIRECT) {
      let best = -1;
      let beyond = 0;
      for (let k = 0; k < candidates.length; k++) {
        const at = CANDIDATE * candidates[k];
        if (known[at + TAKEN_BY] === id) continue;
        beyond += known[at + NOISE];
        if (best < 0 || known[at + NOISE] > known[best + NOISE]) best = at;
      }
      if (best < 0 || (coarse ? known[best + NOISE] <= NOTABLE * total : beyond <= LEFT_OUT * total)) break;
      const net = (best / CANDIDATE) | 0;
      known[best + TAKEN_BY] = id;
      members.push(net);
      couplings.push(known[best + PASSED]);
      through.push(known[best + THROUGH] | 0);
      this.lookBeyond(net, known[best + PASSED], known[best + COUPLINGS] | 0);
    }
    for (let k = 0; k < candidates.length; k++) {
      const at = CANDIDATE * candidates[k];
      if (known[at + TAKEN_BY] !== id && (!coarse || known[at + UNDRIVEN] > NOTABLE * total))
        contenders.push(candidates[k]);
    }
    return growth;
  }

  private lookBeyond(near: number, weight: number, couplings: number): void {
    const { lumps, known, id, coarse, faintest, own } = this;
    if (couplings >= this.reach || weight <= faintest) return;
    const { capacitance: whole, timeConstant } = lumps.of(near);
    const { data, neighboursAt, resistorsAt } = flatWire(lumps.nets[near].wire);
    for (let k = neighboursAt; k < resistorsAt; k += NEIGHBOUR) {
      const net = data[k] | 0;
      const capacitance = data[k + 1];
      const undriven = (weight * capacitance) / whole;
      if (undriven <= faintest) return;
      const at = CANDIDATE * net;
      if (known[at + TAKEN_BY] === id) continue;
      // A sharp edge passes a chain of weak drivers almost as if they were absent, so a bound must leave them out.
      // Nets that float also load each other less.
      const swing = coarse ? sharpestOf(lumps.of(net)) : NaN;
      const passed = coarse
        ? undriven * keptShare(swing, timeConstant)
        : undriven / Math.max(0.5, 1 - (capacitance / whole) ** 2);
      if (known[at + MET_BY] !== id) {
        this.candidates.push(net);
        known[at + MET_BY] = id;
        known[at + PASSED] = known[at + UNDRIVEN] = known[at + NOISE] = known[at + STRONGEST] = 0;
        known[at + COUPLINGS] = couplings + 1;
        known[at + THROUGH] = near;
      }
      known[at + PASSED] += passed;
      known[at + UNDRIVEN] += undriven;
      known[at + NOISE] += coarse ? passed * keptShare(swing, own) : passed;
      known[at + COUPLINGS] = Math.min(known[at + COUPLINGS], couplings + 1);
      if (passed <= known[at + STRONGEST]) continue;
      known[at + THROUGH] = near;
      known[at + STRONGEST] = passed;
    }
  }
}
