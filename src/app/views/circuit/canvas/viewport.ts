/** Between the drawing and the screen. Tracks are far closer than wires are long, so each axis has its own scale. */
import type { Run } from '../../../../engine/circuit/drawing/runs';
import { clamp } from '../../../kit/plot/frame';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Frame {
  readonly width: number;
  readonly height: number;
  /** The page's text size over the usual one. Symbols and margins grow with it. */
  readonly textScale: number;
}

export interface Viewport extends Frame {
  /** Where 0 µm on track 0 is. */
  readonly origin: Point;
  readonly pxPerUm: number;
  /** Before the limits that keep tracks legible, so that zooming in and out again changes nothing. */
  readonly wantedPxPerTrack: number;
}

const RULER_PX = 22;
const SIDE_MARGIN_PX = 76;
const EMPTY_EXTENT = { leftUm: 0, rightUm: 300 };

export const rulerHeight = (frame: Frame): number => RULER_PX * frame.textScale;
export const trackPx = (view: Viewport): number => clamp(view.wantedPxPerTrack, 6, 64 * view.textScale);
export const xOf = (view: Viewport, um: number): number => view.origin.x + um * view.pxPerUm;
export const yOf = (view: Viewport, track: number): number => view.origin.y + track * trackPx(view);
export const umAt = (view: Viewport, x: number): number => (x - view.origin.x) / view.pxPerUm;
export const trackAt = (view: Viewport, y: number): number => Math.round((y - view.origin.y) / trackPx(view)) + 0;

/** The size of symbols and names, which shrink when the tracks crowd. */
export function glyphScale(view: Viewport): number {
  return Math.min(1.15 * view.textScale, trackPx(view) / 25);
}

export function fitted({ width, height, textScale }: Frame, runs: readonly Run[]): Viewport {
  const extents = runs.length > 0 ? runs : [EMPTY_EXTENT];
  const left = Math.min(...extents.map((run) => run.leftUm));
  const right = Math.max(...extents.map((run) => run.rightUm));
  const [top, bottom] = [runs.at(0)?.track ?? 0, runs.at(-1)?.track ?? 4];
  const ruler = RULER_PX * textScale;
  const pxPerUm = Math.max(width - 2 * SIDE_MARGIN_PX * textScale, width / 2) / (right - left);
  const pitch = clamp((height - ruler) / (bottom - top + 2), 6, 48 * textScale);
  const origin = { x: (width - (left + right) * pxPerUm) / 2, y: (ruler + height - (top + bottom) * pitch) / 2 };
  return { width, height, textScale, origin, pxPerUm, wantedPxPerTrack: pitch };
}

export function panned(view: Viewport, dx: number, dy: number): Viewport {
  return { ...view, origin: { x: view.origin.x + dx, y: view.origin.y + dy } };
}

export function zoomed(view: Viewport, factor: number, about: Point): Viewport {
  const pxPerUm = clamp(view.pxPerUm * factor, 0.002, 20_000);
  const grown = pxPerUm / view.pxPerUm;
  const next = { ...view, pxPerUm, wantedPxPerTrack: view.wantedPxPerTrack * grown };
  const x = about.x + (view.origin.x - about.x) * grown;
  const y = about.y + ((view.origin.y - about.y) * trackPx(next)) / trackPx(view);
  return { ...next, origin: { x, y } };
}

/** Whether a run shows whole, with room for its driver and receiver. */
export function holds(view: Viewport, run: Run): boolean {
  const [margin, y] = [(SIDE_MARGIN_PX / 2) * glyphScale(view), yOf(view, run.track)];
  const half = trackPx(view) / 2;
  const across = xOf(view, run.leftUm) >= margin && xOf(view, run.rightUm) <= view.width - margin;
  return across && y >= rulerHeight(view) + half && y <= view.height - half;
}

/** Pans no further than it takes to bring some of a run into sight. */
export function revealing(view: Viewport, run: Run): Viewport {
  const margin = SIDE_MARGIN_PX / 2;
  const y = yOf(view, run.track);
  const dx = Math.max(0, margin - xOf(view, run.rightUm)) + Math.min(0, view.width - margin - xOf(view, run.leftUm));
  const dy = clamp(y, rulerHeight(view) + trackPx(view) / 2, view.height - trackPx(view) / 2) - y;
  return dx === 0 && dy === 0 ? view : panned(view, dx, dy);
}
