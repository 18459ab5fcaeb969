/** Logic only (Chen and Keutzer §4.4): every aggressor that ends up switching the harmful way peaks at one moment. */
import { max, min, sum } from 'd3';
import type { Circuit } from '../../circuit/circuit';
import { Aig, not } from '../aig';
import { type Cone, coneOf } from '../cone';
import { twoVectors, type TwoVectors } from '../two-vectors';
import { Provers } from './provers';
import { Search } from './search';
import { type Activity, type Glitch, type LogicBound, type Options, pushesOf, type Witness } from './witness';

export class ZeroDelay {
  private readonly aig = new Aig();
  private readonly cone: Cone;
  private readonly vectors: TwoVectors;
  private readonly provers: Provers;

  /** `members` are the victim and then its aggressors. */
  constructor(
    circuit: Circuit,
    private readonly members: readonly number[],
    private readonly options: Options,
  ) {
    const { exclusive = [], maxGates } = options;
    const { aig } = this;
    this.cone = coneOf(circuit, members, maxGates);
    const { before, after } = (this.vectors = twoVectors(aig, circuit, this.cone));
    this.provers = new Provers(aig, exclusive, (net) => aig.xor(before(net), after(net)));
  }

  bound({ edge, pulses }: Glitch, deadline: number): LogicBound {
    const [victim, ...aggressors] = this.members;
    const { before, after, makes, stays } = this.vectors;
    const pushes = pulses.map((pulse) => pushesOf(pulse, edge));
    const quiet = stays(victim, edge === 'fall');
    const contest = {
      moments: 1,
      edges: aggressors.map((net, k) => pushes[k].map((push) => makes(net, push.edge))),
      harm: (k: number, push: number): number => pushes[k][push].peak,
      quiet: () => quiet,
      wishes: (this.options.boundOnly ? [] : this.cone.leaves)
        .filter((net) => !aggressors.includes(net))
        .map((net) => not(this.aig.xor(before(net), after(net)))),
      ceiling: sum(pushes, (each) => max(each, ({ peak }) => peak)),
    };
    return this.provers.search(this.cone, null, (prover) => {
      const read = (_: number, counted: readonly number[]): Witness => {
        const made = pushes.map((each, k) => each[Math.max(0, counted[k])]);
        // The model has no times. The witness is drawn with every peak at 0, and the inputs just ahead of them all.
        const times = new Map(aggressors.map((net, k) => [net, -made[k].peakTime]));
        const start = min(times.values()) ?? 0;
        const activity = (net: number): Activity => {
          const [from, to] = [before, after].map((frame) => prover.value(frame(net)));
          return { net, before: from, times: from === to ? [] : [times.get(net) ?? start] };
        };
        return {
          noise: sum(made, ({ peak }, k) => (counted[k] < 0 ? 0 : peak)),
          moment: 0,
          inputs: this.cone.leaves.map(activity),
          victim: activity(victim),
          aggressors: aggressors.map(activity).map((each, k) => ({
            ...each,
            counted: counted[k] < 0 ? null : { time: each.times[0], harm: made[k].peak, sign: made[k].sign },
          })),
        };
      };
      return new Search(prover, contest, read, deadline).run();
    });
  }
}
