import type { ReactElement } from 'react';
import { useFrame, type Point } from '../frame';
import { strokeProps, type Stroke } from './stroke';

interface ArrowProps extends Stroke {
  readonly from: Point;
  readonly to: Point;
}

export function Arrow({ from, to, ...stroke }: ArrowProps): ReactElement {
  const { x, y, rem } = useFrame();
  const [left, top] = [x(from[0]), y(from[1])];
  const [across, down] = [x(to[0]) - left, y(to[1]) - top];
  const length = Math.hypot(across, down);
  const head = Math.min(0.4 * rem, length / 2);
  return (
    <path
      d={`M0,0H${length}m${-head},${-0.7 * head}L${length},0l${-head},${0.7 * head}`}
      transform={`translate(${left},${top})rotate(${(Math.atan2(down, across) * 180) / Math.PI})`}
      {...strokeProps({ colour: 'var(--text)', ...stroke })}
    />
  );
}
