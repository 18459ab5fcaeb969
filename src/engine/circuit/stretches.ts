/** Windows with gaps: sets of times, kept as intervals that are in order and apart. */
import { ALWAYS, happens, NEVER, shifted, type Edge, type EdgeWindows, type Interval } from './windows';

export type Stretches = readonly Interval[];
export type EdgeStretches = Readonly<Record<Edge, Stretches>>;

/** Intervals that touch are joined, whatever rounding says. */
export const HAIR = 1e-9;

export function byEdge<Value>(make: (edge: Edge) => Value): Record<Edge, Value> {
  return { rise: make('rise'), fall: make('fall') };
}

export function union(intervals: readonly Interval[]): Interval[] {
  const joined: Interval[] = [];
  for (const next of intervals.filter(happens).sort((a, b) => (a.early < b.early ? -1 : 1))) {
    const last = joined.at(-1);
    if (!last || next.early > last.late + HAIR) joined.push(next);
    else if (next.late > last.late) joined[joined.length - 1] = { early: last.early, late: next.late };
  }
  return joined;
}

export function spanOf(stretches: Stretches): Interval {
  return stretches.length > 0 ? { early: stretches[0].early, late: stretches[stretches.length - 1].late } : NEVER;
}

export function spansOf(stretches: EdgeStretches): EdgeWindows {
  return byEdge((edge) => spanOf(stretches[edge]));
}

export function withoutGaps(windows: EdgeWindows): EdgeStretches {
  return byEdge((edge) => (happens(windows[edge]) ? [windows[edge]] : []));
}

/** Whether `interval` shares a moment with `other`, or with any of its repeats. */
export function meets(interval: Interval, other: Interval, period: number | null): boolean {
  const [least, most] = [interval.early - other.late - HAIR, interval.late - other.early + HAIR];
  return period === null ? least <= 0 && most >= 0 : Math.ceil(least / period) * period <= most;
}

/** The parts of `range` that `stretches` or their repeats cover. */
export function within(range: Interval, stretches: Stretches, period: number | null = null): Interval[] {
  if (!happens(range)) return [];
  const copies = stretches.flatMap((stretch) => {
    if (period === null) return [stretch];
    if (stretch.late - stretch.early >= period || !Number.isFinite(range.late - range.early)) return [ALWAYS];
    const first = Math.ceil((range.early - stretch.late) / period);
    const count = Math.floor((range.late - stretch.early) / period) - first + 1;
    return Array.from({ length: count }, (_, k) => shifted(stretch, (first + k) * period));
  });
  return union(
    copies.map(({ early, late }) => ({ early: Math.max(early, range.early), late: Math.min(late, range.late) })),
  );
}

/** The whole slots that hold these times. Slot j runs from j × `size` up to, but not including, (j + 1) × `size`. */
export function toSlots(stretches: Stretches, size: number): Interval[] {
  const slotOf = (time: number): number => Math.floor(time / size);
  return union(stretches.map(({ early, late }) => ({ early: slotOf(early) * size, late: (slotOf(late) + 1) * size })));
}

export function lengthOf(stretches: Stretches): number {
  return stretches.reduce((sum, { early, late }) => sum + late - early, 0);
}

/** Several sets in one array: where each ends, then all their times. */
export function pack(sets: readonly Stretches[]): Float64Array {
  const packed = new Float64Array(sets.reduce((size, set) => size + 1 + 2 * set.length, 1));
  let at = (packed[0] = sets.length + 1);
  sets.forEach((set, index) => {
    for (const { early, late } of set) [packed[at++], packed[at++]] = [early, late];
    packed[index + 1] = at;
  });
  return packed;
}

export function unpack(packed: Float64Array, index: number): Interval[] {
  const set: Interval[] = [];
  for (let at = packed[index]; at < packed[index + 1]; at += 2) set.push({ early: packed[at], late: packed[at + 1] });
  return set;
}
