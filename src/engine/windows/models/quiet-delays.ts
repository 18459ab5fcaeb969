import type { Circuit } from '../../circuit/circuit';
import { SLOT } from '../arrivals';
import { couplingTable, quietDelayOf } from '../coupling-table';

/** A slot for each net: the least and the greatest delay to its sinks with every aggressor quiet. */
export function quietDelayRanges(circuit: Circuit): Float64Array {
  const table = couplingTable(circuit);
  const ranges = new Float64Array(SLOT * circuit.nets.length);
  circuit.nets.forEach(({ sinks }, net) => {
    for (let column = 0; column < SLOT; column++) {
      const delays = sinks.map((_, sink) => quietDelayOf(table, net, sink, column));
      ranges[SLOT * net + column] = column % 2 === 0 ? Math.min(...delays) : Math.max(...delays);
    }
  });
  return ranges;
}
