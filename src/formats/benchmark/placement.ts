/** A plausible placement, to decide which nets are neighbours: a column for each logic level, and a gate near its inputs. */
import { mean } from 'd3';
import type { Random } from '../../engine/circuit/random';

const PICKS_PER_NET = 2;
const MOST_NEIGHBOURS = 6;
/** How many rows up and down a net looks, in its own column and in those on either side. */
const REACH_ROWS = 2;
const JITTER = 0.1;

interface Placement {
  readonly columns: readonly (readonly number[])[];
  readonly levels: readonly number[];
  /** From 0 to 1, down the column. */
  readonly heights: readonly number[];
}

function place(fanIns: readonly (readonly number[])[], order: Iterable<number>, random: Random): Placement {
  const levels = fanIns.map(() => 0);
  const heights = fanIns.map(() => 0);
  const columns: number[][] = [];
  for (const net of order) {
    levels[net] = fanIns[net].reduce((level, input) => Math.max(level, levels[input] + 1), 0);
    (columns[levels[net]] ??= []).push(net);
  }
  for (const column of columns) {
    for (const net of column) {
      const wanted = mean(fanIns[net], (input) => heights[input]) ?? net / fanIns.length;
      heights[net] = wanted + random.between(-JITTER, JITTER);
    }
    column.sort((a, b) => heights[a] - heights[b]);
    column.forEach((net, row) => (heights[net] = (row + 0.5) / column.length));
  }
  return { columns, levels, heights };
}

function near({ columns, levels, heights }: Placement, net: number): number[] {
  return columns.slice(Math.max(0, levels[net] - 1), levels[net] + 2).flatMap((column) => {
    const row = Math.floor(heights[net] * column.length);
    return column.slice(Math.max(0, row - REACH_ROWS), row + REACH_ROWS + 1);
  });
}

/** Each pair once. `order` lists every net after its fan-ins. */
export function neighbouringPairs(
  fanIns: readonly (readonly number[])[],
  order: Iterable<number>,
  random: Random,
): [number, number][] {
  const placement = place(fanIns, order, random);
  const neighbours = fanIns.map((): number[] => []);
  const pairs: [number, number][] = [];
  neighbours.forEach((own, net) => {
    const free = near(placement, net).filter(
      (other) => other !== net && !own.includes(other) && neighbours[other].length < MOST_NEIGHBOURS,
    );
    for (let pick = 0; pick < PICKS_PER_NET && free.length > 0 && own.length < MOST_NEIGHBOURS; pick++) {
      const [other] = free.splice(random.below(free.length), 1);
      own.push(other);
      neighbours[other].push(net);
      pairs.push([net, other]);
    }
  });
  return pairs;
}
