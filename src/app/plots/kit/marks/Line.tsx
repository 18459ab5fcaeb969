import { line } from 'd3';
import type { ReactElement } from 'react';
import { useFrame, type Point } from '../frame';
import { strokeProps, type Stroke } from './stroke';

/** Each piece is joined up, and no piece is joined to the next. */
export function Line({ pieces, ...stroke }: Stroke & { readonly pieces: readonly (readonly Point[])[] }): ReactElement {
  const { x, y } = useFrame();
  const path = line<Point>(
    (point) => x(point[0]),
    (point) => y(point[1]),
  ).digits(1);
  return <path d={pieces.map((piece) => path(piece)).join('')} {...strokeProps(stroke)} />;
}
