/** The nets whose switching reaches a victim. `growth.ts` chooses them. */
import type { Circuit, Neighbour } from '../circuit/circuit';
import { grow } from './growth';

export { skipsFaintNets } from './growth';

export interface Aggressor extends Neighbour {
  /** For a net that shares no capacitor with the victim, whose `capacitance` is 0: the one that passes on most of its noise. */
  readonly through?: number;
  /** The direct coupling that it is worth, in fF. */
  readonly passed?: number;
}

const known = new WeakMap<Circuit, (readonly Aggressor[] | undefined)[]>();

/** The direct ones, most strongly coupled first, and then the others. */
export function aggressorsOf(circuit: Circuit, net: number): readonly Aggressor[] {
  let byNet = known.get(circuit);
  if (!byNet) known.set(circuit, (byNet = new Array<readonly Aggressor[]>(circuit.nets.length)));
  return (byNet[net] ??= list(circuit, net));
}

function list(circuit: Circuit, victim: number): Aggressor[] {
  const { members, couplings, through } = grow(circuit, victim);
  const direct = couplings.length - through.length;
  return couplings.map((coupling, k) =>
    k < direct
      ? { net: members[k + 1], capacitance: coupling }
      : { net: members[k + 1], capacitance: 0, through: through[k - direct], passed: coupling },
  );
}
