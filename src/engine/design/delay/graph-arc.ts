/** One edge of the timing graph. */
import type { Edge } from '../../circuit/windows';
import type { PinRef } from '../timed-design';
import type { ArcRole } from './cell-arcs';
import type { ArcTables } from './gate';

export interface GraphArc extends PinRef {
  readonly fromEdge: Edge;
  readonly toEdge: Edge;
  readonly tables: ArcTables;
  /** A `gating` arc enables or selects a clock, and a `cut` one closes a loop. Neither passes arrivals on. */
  role: ArcRole | 'gating' | 'cut';
}

/** A way to switch a net that no path is timed through. */
export interface UntimedArc {
  readonly cause: 'disabled' | 'asynchronous' | 'release';
  /** By the net's edge. None for a release, which drives no edge itself. */
  readonly tables: Partial<Readonly<Record<Edge, ArcTables>>>;
}

export function isGateArc({ role }: GraphArc): boolean {
  return role === 'gate';
}

export function passesArrivals({ role }: GraphArc): boolean {
  return role === 'gate' || role === 'clock';
}
