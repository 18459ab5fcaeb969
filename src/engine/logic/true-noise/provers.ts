/** One solver for all of a victim's searches, so that what it learns is kept, and a new one after it gives up. */
import type { Aig, Signal } from '../aig';
import type { Cone } from '../cone';
import type { ExclusiveGroups } from '../exclusive';
import { Prover } from '../prover';
import type { Found } from './search';
import type { LogicBound, Witness } from './witness';

export class Provers {
  private prover: Prover | null = null;
  private readonly rules: readonly Signal[];

  /** Of the nets that the user declares exclusive, at most one `switches`. */
  constructor(
    private readonly aig: Aig,
    exclusive: ExclusiveGroups,
    switches: (net: number) => Signal,
  ) {
    this.rules = exclusive.map((group) => aig.atMostOne(group.map(switches)));
  }

  search(cone: Cone, step: number | null, run: (prover: Prover) => Found<Witness>): LogicBound {
    if (!this.prover?.usable) {
      this.prover = new Prover(this.aig);
      for (const rule of this.rules) this.prover.require(rule);
    }
    const { bound, finished, witness } = run(this.prover);
    return { value: bound, limit: !finished ? 'time' : cone.complete ? null : 'cone', witness, step };
  }
}
