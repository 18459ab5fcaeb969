import type { Point } from './frame';

/** The graph of a function without the points that a straight line would pass within `tolerance` of anyway. */
export function thinned(points: readonly Point[], tolerance: number): Point[] {
  const kept = points.slice(0, 1);
  // The slopes from the last kept point that pass close to every point skipped since.
  let [low, high] = [-Infinity, Infinity];
  for (let index = 1; index < points.length; index++) {
    const slopeTo = (offset: number): number => {
      const from = kept[kept.length - 1];
      return (points[index][1] + offset - from[1]) / (points[index][0] - from[0]);
    };
    if (!(low <= slopeTo(0) && slopeTo(0) <= high)) {
      kept.push(points[index - 1]);
      [low, high] = [-Infinity, Infinity];
    }
    low = Math.max(low, slopeTo(-tolerance));
    high = Math.min(high, slopeTo(tolerance));
  }
  return points.length > 1 ? [...kept, points[points.length - 1]] : kept;
}
