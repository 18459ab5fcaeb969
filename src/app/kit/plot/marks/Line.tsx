import type { ReactElement } from 'react';
import { useFrame, type Point } from '../frame';
import { steady } from '../steady';
import { strokeProps, type Stroke } from './stroke';

/** Each piece is joined up, and no piece is joined to the next. */
export const Line = steady(function Line({
  pieces,
  ...stroke
}: Stroke & { readonly pieces: readonly (readonly Point[])[] }): ReactElement | null {
  const { x, y } = useFrame();
  if (pieces.length === 0) return null;
  let path = '';
  for (const piece of pieces) {
    for (let k = 0; k < piece.length; k++) path += `${k ? 'L' : 'M'}${x(piece[k][0])},${y(piece[k][1])}`;
    // Closed, a lone point shows as a dot.
    if (piece.length === 1) path += 'Z';
  }
  return <path d={path} {...strokeProps(stroke)} />;
});
