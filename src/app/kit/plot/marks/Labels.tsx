import type { ReactElement } from 'react';
import { textWidth, useFrame, type Point } from '../frame';
import { steady } from '../steady';
import { placeBoxes, type Side } from './placement';

export interface Label {
  readonly at: Point;
  readonly text: string;
  readonly colour?: string;
  readonly strong?: boolean;
  /** In order of preference. */
  readonly sides?: readonly Side[];
}

const ANY_SIDE: readonly Side[] = ['above', 'right', 'left', 'below'];

/** Give a plot's labels all at once, most important first: one that would cover another is left out. */
export const Labels = steady(function Labels({ labels }: { readonly labels: readonly Label[] }): ReactElement {
  const frame = useFrame();
  const { x, y, rem } = frame;
  const wishes = labels.map(({ at, text, strong, sides = ANY_SIDE }) => ({
    x: x(at[0]),
    y: y(at[1]),
    width: textWidth(text, rem) * (strong ? 1.05 : 1) + 0.25 * rem,
    height: 0.9 * rem,
    sides,
  }));
  return (
    <g className="plot-label" textAnchor="middle">
      {placeBoxes(wishes, frame, 0.4 * rem).map((box, index) => {
        const { text, colour, strong } = labels[index];
        if (!box) return null;
        const style = { fill: colour, fontWeight: strong ? 700 : 500 };
        return (
          <text key={index} x={box.left + box.width / 2} y={box.top + box.height / 2} style={style}>
            {text}
          </text>
        );
      })}
    </g>
  );
});
