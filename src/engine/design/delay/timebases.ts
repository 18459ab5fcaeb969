/** Which nets' windows can be compared, and with what period they repeat. */
import { ANY_TIME, type Timebase } from '../../circuit/circuit';
import type { Constraints } from '../constraints';

/** Periods whose ratio needs larger whole numbers than this drift through every phase, near enough. */
const LARGEST_MULTIPLE = 64;

/** Of a net that has not been reached, or never switches. */
export const NO_TIMEBASE = -2;

export function mergeTimebases(a: number, b: number): number {
  return a === NO_TIMEBASE || a === b ? b : b === NO_TIMEBASE ? a : ANY_TIME;
}

/** Edges of two clocks meet at offsets that are multiples of their periods' greatest common divisor. */
export function groupClocks(constraints: Constraints): { timebases: Timebase[]; ofClock: number[] } {
  const groups: { names: string[]; period: number }[] = [];
  const ofClock = constraints.clocks.map(({ name, period, master }) => {
    const home = groups.filter(({ names }) => master && names.includes(master.clock));
    for (const group of [...home, ...groups]) {
      const common = commonPeriod(group.period, period);
      if (common === null || group.names.some((other) => keptApart(constraints, name, other))) continue;
      group.names.push(name);
      group.period = common;
      return groups.indexOf(group);
    }
    return groups.push({ names: [name], period }) - 1;
  });
  return { timebases: groups.map(({ names, period }) => ({ name: names.join(', '), period })), ofClock };
}

export function commonPeriod(a: number, b: number): number | null {
  const [short, long] = [Math.min(a, b), Math.max(a, b)];
  for (let parts = 1; parts <= LARGEST_MULTIPLE; parts++) {
    const multiple = (long * parts) / short;
    if (Math.abs(multiple - Math.round(multiple)) < 1e-5 * multiple) return short / parts;
  }
  return null;
}

function keptApart({ clockGroups }: Constraints, a: string, b: string): boolean {
  return clockGroups.some(({ groups }) => {
    const [first, second] = [a, b].map((name) => groups.findIndex((group) => group.includes(name)));
    return first !== second && (groups.length === 1 || (first >= 0 && second >= 0));
  });
}
