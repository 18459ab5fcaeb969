import type { ReactElement } from 'react';
import { useFrame } from '../frame';
import { steady } from '../steady';

export type Span = readonly [x: number, from: number, to: number];

interface AreaProps {
  readonly spans: readonly Span[];
  readonly fill: string;
  readonly opacity?: number;
}

/** Fills between two lines. */
export const Area = steady(function Area({ spans, fill, opacity = 0.15 }: AreaProps): ReactElement {
  const { x, y } = useFrame();
  let [out, back] = ['', ''];
  spans.forEach((span, k) => {
    const across = x(span[0]);
    out += `${k ? 'L' : 'M'}${across},${y(span[2])}`;
    // A level stretch, such as a baseline, needs only its ends.
    const level = k > 0 && k < spans.length - 1 && spans[k - 1][1] === span[1] && spans[k + 1][1] === span[1];
    if (!level) back = `L${across},${y(span[1])}${back}`;
  });
  return <path d={out && `${out}${back}Z`} fill={fill} fillOpacity={opacity} />;
});
