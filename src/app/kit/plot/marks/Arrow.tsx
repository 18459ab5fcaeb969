import type { ReactElement } from 'react';
import { useFrame, type Point } from '../frame';
import { steady } from '../steady';
import { strokeProps, type Stroke } from './stroke';

interface ArrowProps extends Stroke {
  readonly from: Point;
  readonly to: Point;
}

export const Arrow = steady(function Arrow({ from, to, ...stroke }: ArrowProps): ReactElement {
  const { x, y, rem } = useFrame();
  const [left, top] = [x(from[0]), y(from[1])];
  const [across, down] = [x(to[0]) - left, y(to[1]) - top];
  const length = Math.hypot(across, down);
  const head = Math.min(0.4 * rem, length / 2);
  const [backX, backY] = [across, down].map((part) => (-head * part) / (length || 1));
  const barb = (side: number): string => `l${backX - side * backY},${backY + side * backX}`;
  const tip = `${x(to[0])},${y(to[1])}`;
  return (
    <path
      d={`M${left},${top}L${tip}${barb(0.7)}M${tip}${barb(-0.7)}`}
      {...strokeProps({ colour: 'var(--text)', ...stroke })}
    />
  );
});
