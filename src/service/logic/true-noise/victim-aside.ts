import type { WitnessReport } from './bounds';

/** Null for a victim that stays still. Otherwise its vectors alone would seem to deny that it is held. */
export function victimAside({ edge, momentPs, victim: { net, timesPs } }: WitnessReport): string | null {
  if (timesPs.length === 0) return null;
  const [before, after] = [timesPs[0] <= momentPs, timesPs[timesPs.length - 1] > momentPs];
  const when = before && after ? 'before and after' : before ? 'before' : 'after';
  return `${net} is ${edge === 'rise' ? 'low' : 'high'} at the glitch, and switches only ${when} it.`;
}
