import type { MovedEdges } from './lattice';

/** From the choice `lattice.start`, where a link may hold anything. */
export function readMoved(text: string): MovedEdges {
  try {
    return Object.fromEntries(Object.entries(JSON.parse(text) as MovedEdges).filter(([, ps]) => Number.isFinite(ps)));
  } catch {
    return {};
  }
}
