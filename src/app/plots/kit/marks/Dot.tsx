import { symbol, symbolCircle, symbolDiamond, symbolSquare } from 'd3';
import type { ReactElement } from 'react';
import { clamp, useFrame, type Point } from '../frame';
import { strokeProps } from './stroke';

const SHAPES = { circle: symbolCircle, square: symbolSquare, diamond: symbolDiamond };

interface DotProps {
  readonly points: readonly Point[];
  readonly colour: string;
  readonly shape?: keyof typeof SHAPES;
  readonly radiusRem?: number;
  readonly hollow?: boolean;
}

/** A point at an infinite height sits on the edge. */
export function Dot({ points, colour, shape = 'circle', radiusRem = 0.2, hollow = false }: DotProps): ReactElement {
  const { x, y, rem, height } = useFrame();
  const outline = symbol(SHAPES[shape], Math.PI * (radiusRem * rem) ** 2)() ?? '';
  return (
    <g {...strokeProps({ colour, weight: 0.75 })} fill={hollow ? 'var(--surface)' : colour}>
      {points.map(([across, up], index) => {
        const top = Number.isFinite(up) ? y(up) : clamp(y(up), 0, height);
        return <path key={index} d={outline} transform={`translate(${x(across)},${top})`} />;
      })}
    </g>
  );
}
