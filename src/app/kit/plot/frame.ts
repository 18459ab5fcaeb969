import type { ScaleLinear } from 'd3';
import { createContext, useContext } from 'react';

export type Scale = ScaleLinear<number, number>;
export type Point = readonly [x: number, y: number];

/** What a mark needs to place itself. Pixels count from the top left corner of the data area. */
export interface Frame {
  readonly width: number;
  readonly height: number;
  /** The root font size in pixels. Size everything by it, so that a plot grows with the type. */
  readonly rem: number;
  /** From data to pixels. An infinite value lands just beyond the edge. */
  readonly x: (value: number) => number;
  readonly y: (value: number) => number;
  readonly xScale: Scale;
  readonly yScale: Scale;
  /** A fill for what is in doubt. */
  readonly hatch: string;
  /** A clip path for the data area. */
  readonly clip: string;
  /** Holds the axes still during a drag. */
  readonly freeze: (frozen: boolean) => void;
}

export const FrameContext = createContext<Frame | null>(null);

export function useFrame(): Frame {
  const frame = useContext(FrameContext);
  if (!frame) throw new Error('A mark must be inside a Plot.');
  return frame;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}

/** Browsers misdraw paths with enormous coordinates. */
const FAR_PIXELS = 20_000;

/** To a tenth of a pixel, so that a change too small to see leaves the document alone. */
export function toPixels(scale: Scale, overshoot: number): (value: number) => number {
  const range = scale.range();
  const [low, high] = [range[0], range[range.length - 1]];
  const beyond = Math.sign(high - low) * overshoot;
  const [first, last] = scale.domain();
  const slope = (high - low) / (last - first);
  // A drag places thousands of points, and d3 takes several calls for each.
  const place = range.length === 2 && Number.isFinite(slope) ? (value: number) => low + slope * (value - first) : scale;
  return (value) => {
    if (Number.isFinite(value)) return Math.round(10 * clamp(place(value), -FAR_PIXELS, FAR_PIXELS)) / 10;
    return value > 0 ? high + beyond : low - beyond;
  };
}

const LETTER_REMS = new Map([
  ...Array.from(' ijlrtf.,:·()', (letter) => [letter, 0.25] as const),
  ...Array.from('mwMW%…', (letter) => [letter, 0.7] as const),
]);

/** An estimate for the plots' type, so that rendering never has to measure. */
export function textWidth(text: string, rem: number): number {
  let width = 0;
  for (const letter of text) width += LETTER_REMS.get(letter) ?? 0.47;
  return width * rem;
}

/** Shortens a name from the front, because hierarchical names differ at the end. */
export function shortName(name: string, length = 14): string {
  return name.length > length ? `…${name.slice(1 - length)}` : name;
}
