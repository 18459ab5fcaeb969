/** Sets of aggressors that cannot all switch, where each either adds its whole peak or nothing. */
import { min } from 'd3';

export class Conflicts {
  private readonly sets: (readonly number[])[] = [];

  /** Shrinks a set that cannot switch together by halving, as in Junker's QuickXplain, and keeps it. */
  learn(aggressors: readonly number[], clash: (some: readonly number[]) => boolean): void {
    const needed = (given: readonly number[], rest: readonly number[], grown: boolean): readonly number[] => {
      if (grown && clash(given)) return [];
      if (rest.length <= 1) return rest;
      const [left, right] = [rest.slice(0, rest.length >> 1), rest.slice(rest.length >> 1)];
      const ofRight = needed([...given, ...left], right, true);
      return [...needed([...given, ...ofRight], left, ofRight.length > 0), ...ofRight];
    };
    this.sets.push(needed([], aggressors, false));
  }

  /** Each set loses a member that is not forced to switch. Sets share out a member's peak, so none is lost twice. */
  leastLoss(floors: readonly number[], caps: readonly number[]): number {
    const left = [...caps];
    const live = this.sets.filter((set) => set.every((k) => caps[k] > 0));
    let loss = 0;
    for (const free of live.map((set) => set.filter((k) => floors[k] < 0)).sort((a, b) => a.length - b.length)) {
      const share = min(free, (k) => left[k]);
      if (share === undefined) return Infinity;
      for (const k of free) left[k] -= share;
      loss += share;
    }
    return loss;
  }
}
