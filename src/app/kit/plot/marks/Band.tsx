import type { ReactElement } from 'react';
import type { Domain } from '../domain';
import { useFrame } from '../frame';
import { steady } from '../steady';
import { strokeProps, type Stroke } from './stroke';

/** A side that is left out spans the plot. */
export interface Extent {
  readonly x?: Domain;
  readonly y?: Domain;
}

interface BandProps {
  readonly extents: readonly Extent[];
  /** A colour, or `hatch`. */
  readonly fill: string;
  readonly opacity?: number;
  readonly outline?: Stroke;
}

const EVERYTHING: Domain = [-Infinity, Infinity];
/** So that an instant can still be seen. */
const LEAST_PIXELS = 2;

/** Rectangles, as one path: where they overlap, the fill is no darker. */
export const Band = steady(function Band({ extents, fill, opacity = 1, outline }: BandProps): ReactElement | null {
  const { x, y, hatch } = useFrame();
  if (extents.length === 0) return null;
  const boxes = extents.map(({ x: across = EVERYTHING, y: up = EVERYTHING }) => {
    const [left, right] = [x(across[0]), x(across[1])];
    const extra = Math.max(0, LEAST_PIXELS - (right - left)) / 2;
    return `M${left - extra},${y(up[0])}H${right + extra}V${y(up[1])}H${left - extra}Z`;
  });
  const paint = fill === 'hatch' ? hatch : fill;
  return <path d={boxes.join('')} {...(outline && strokeProps(outline))} fill={paint} fillOpacity={opacity} />;
});
