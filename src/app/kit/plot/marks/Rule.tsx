import type { ReactElement } from 'react';
import { useFrame } from '../frame';
import { steady } from '../steady';
import { strokeProps, type Stroke } from './stroke';

/** A line right across the plot, at one x or one y. */
export const Rule = steady(function Rule(
  props: Stroke & ({ readonly x: number } | { readonly y: number }),
): ReactElement {
  const { x, y, width, height } = useFrame();
  const path = 'x' in props ? `M${x(props.x)},0V${height}` : `M0,${y(props.y)}H${width}`;
  return <path d={path} {...strokeProps({ weight: 0.5, ...props })} />;
});
