export type Edge = 'rise' | 'fall';

export const EDGES: readonly Edge[] = ['rise', 'fall'];

/** The closed range of times at which an edge may pass 50%. Either end may be infinite. */
export interface Interval {
  readonly early: number;
  readonly late: number;
}

export type EdgeWindows = Readonly<Record<Edge, Interval>>;

/** Inside out, so that it is the identity of `hull` and overlaps nothing. */
export const NEVER: Interval = { early: Infinity, late: -Infinity };
export const ALWAYS: Interval = { early: -Infinity, late: Infinity };
export const ZERO: Interval = { early: 0, late: 0 };
export const NEVER_SWITCHES: EdgeWindows = { rise: NEVER, fall: NEVER };

export function opposite(edge: Edge): Edge {
  return edge === 'rise' ? 'fall' : 'rise';
}

export function happens(interval: Interval): boolean {
  return interval.early <= interval.late;
}

export function hull(a: Interval, b: Interval): Interval {
  return { early: Math.min(a.early, b.early), late: Math.max(a.late, b.late) };
}

/** When the net may switch in either direction. */
export function eitherEdge(windows: EdgeWindows): Interval {
  return hull(windows.rise, windows.fall);
}

export function overlap(a: Interval, b: Interval): Interval {
  const common = { early: Math.max(a.early, b.early), late: Math.min(a.late, b.late) };
  return happens(common) ? common : NEVER;
}

export function shifted(interval: Interval, by: number): Interval {
  return { early: interval.early + by, late: interval.late + by };
}
