/** A drawing as straight pieces of metal, which is all that spacing rules and extraction look at. */
import type { Drawing } from './drawing';
import { pitchUm, technologyOf } from './technology';

/** A wire's trunk, or one of its branches. */
export interface Run {
  /** An index into the drawing's wires. */
  readonly wire: number;
  /** The receiver that it ends at: 0 for the trunk. */
  readonly receiver: number;
  readonly track: number;
  readonly leftUm: number;
  readonly rightUm: number;
  readonly widthUm: number;
}

/** A stretch along which two runs see each other with nothing between. */
export interface Facing {
  readonly upper: Run;
  readonly lower: Run;
  readonly leftUm: number;
  readonly rightUm: number;
}

/** From top to bottom. */
export function runsOf(drawing: Drawing): Run[] {
  const { minWidthUm } = technologyOf(drawing.technology);
  const runs = drawing.wires.flatMap(({ track, fromUm, toUm, branches, widthUm = minWidthUm }, wire) =>
    [{ track, atUm: fromUm, toUm }, ...branches].map((piece, receiver) => ({
      wire,
      receiver,
      track: piece.track,
      leftUm: Math.min(piece.atUm, piece.toUm),
      rightUm: Math.max(piece.atUm, piece.toUm),
      widthUm,
    })),
  );
  return runs.sort((a, b) => a.track - b.track || a.leftUm - b.leftUm);
}

export function spacingUm(upper: Run, lower: Run, pitch: number): number {
  return (lower.track - upper.track) * pitch - (upper.widthUm + lower.widthUm) / 2;
}

const TOUCHING_UM = 0.001;

/** Two runs that are shorted together, if there are any. */
export function findShort(drawing: Drawing): readonly [Run, Run] | null {
  const runs = runsOf(drawing);
  const pitch = pitchUm(technologyOf(drawing.technology));
  const widest = runs.reduce((most, run) => Math.max(most, run.widthUm), 0);
  for (const [index, upper] of runs.entries()) {
    const lastTrack = upper.track + (widest + TOUCHING_UM) / pitch;
    for (let next = index + 1; next < runs.length && runs[next].track <= lastTrack; next++) {
      const lower = runs[next];
      const alongside = lower.leftUm <= upper.rightUm && upper.leftUm <= lower.rightUm;
      if (alongside && spacingUm(upper, lower, pitch) < TOUCHING_UM) return [upper, lower];
    }
  }
  return null;
}

/** Looks down from each run, and lets every run that it meets screen its own stretch from those further down. */
export function facingsOf(runs: readonly Run[]): Facing[] {
  const facings: Facing[] = [];
  for (const [index, upper] of runs.entries()) {
    let open = [[upper.leftUm, upper.rightUm]];
    for (let next = index + 1; next < runs.length && open.length > 0; next++) {
      const lower = runs[next];
      const stillOpen: number[][] = [];
      for (const [start, end] of open) {
        const leftUm = Math.max(start, lower.leftUm);
        const rightUm = Math.min(end, lower.rightUm);
        if (leftUm >= rightUm) {
          stillOpen.push([start, end]);
          continue;
        }
        facings.push({ upper, lower, leftUm, rightUm });
        if (start < leftUm) stillOpen.push([start, leftUm]);
        if (rightUm < end) stillOpen.push([rightUm, end]);
      }
      open = stillOpen;
    }
  }
  return facings;
}
