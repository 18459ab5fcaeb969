import type { ReactElement } from 'react';
import { clamp, useFrame, type Point } from '../frame';
import { steady } from '../steady';
import { strokeProps } from './stroke';

/** Outlines of about one area, drawn from their centre. */
const SHAPES = {
  circle: (r: number) => `m${r},0a${r},${r} 0 1 1 ${-2 * r},0a${r},${r} 0 1 1 ${2 * r},0`,
  square: (r: number) => polygon(0.89 * r, 0.89 * r, -0.89 * r, 0.89 * r),
  diamond: (r: number) => polygon(0.95 * r, 0, 0, 1.65 * r),
};

/** From two neighbouring corners. The other two lie opposite them. */
function polygon(x1: number, y1: number, x2: number, y2: number): string {
  return `m${[x1, y1, x2 - x1, y2 - y1, -x1 - x2, -y1 - y2, x1 - x2, y1 - y2].map((step) => step.toFixed(2)).join(' ')}`;
}

interface DotProps {
  readonly points: readonly Point[];
  readonly colour: string;
  readonly shape?: keyof typeof SHAPES;
  readonly radiusRem?: number;
  readonly hollow?: boolean;
}

/** All in one path, which paints far quicker than one moved shape for each. A point at an infinite height sits on the edge. */
export const Dot = steady(function Dot({
  points,
  colour,
  shape = 'circle',
  radiusRem = 0.2,
  hollow = false,
}: DotProps): ReactElement {
  const { x, y, rem, height } = useFrame();
  const outline = SHAPES[shape](radiusRem * rem);
  const dots = points.map(
    ([across, up]) => `M${x(across)},${Number.isFinite(up) ? y(up) : clamp(y(up), 0, height)}${outline}Z`,
  );
  return (
    <path d={dots.join('')} {...strokeProps({ colour, weight: 0.75 })} fill={hollow ? 'var(--surface)' : colour} />
  );
});
