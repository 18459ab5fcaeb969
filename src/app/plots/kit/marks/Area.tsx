import { area } from 'd3';
import type { ReactElement } from 'react';
import { useFrame } from '../frame';

export type Span = readonly [x: number, from: number, to: number];

interface AreaProps {
  readonly spans: readonly Span[];
  readonly fill: string;
  readonly opacity?: number;
}

/** Fills between two lines. */
export function Area({ spans, fill, opacity = 0.15 }: AreaProps): ReactElement {
  const { x, y } = useFrame();
  const path = area<Span>(
    (span) => x(span[0]),
    (span) => y(span[1]),
    (span) => y(span[2]),
  ).digits(1);
  return <path d={path(spans) ?? ''} fill={fill} opacity={opacity} />;
}
