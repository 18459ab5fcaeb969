import type { Schematic } from '../../../service/circuit/schematic';

/** A column for each coupling, shared only where no two would touch. The longest come first, so labels have room to their right. */
export function columnsOf(couplings: Schematic['couplings']): number[] {
  const length = (k: number): number => couplings[k].rows[1] - couplings[k].rows[0];
  const columns = couplings.map(() => -1);
  for (const k of [...couplings.keys()].sort((a, b) => length(b) - length(a))) {
    const [top, bottom] = couplings[k].rows;
    const crossed = columns.filter((_, other) => couplings[other].rows[0] < bottom && top < couplings[other].rows[1]);
    columns[k] = Math.max(-1, ...crossed) + 1;
  }
  return columns;
}
