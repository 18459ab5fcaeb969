import type { CSSProperties, SVGAttributes } from 'react';

export interface Stroke {
  readonly colour?: string;
  /** In multiples of the theme's stroke. */
  readonly weight?: number;
  readonly dash?: 'dashed' | 'dotted';
  readonly opacity?: number;
}

const DASHES = { dashed: '6 4', dotted: '1 4' };

/** One object for each weight, so that React can tell an unchanged style by its identity. */
const widths = new Map<number, CSSProperties>();

function widthOf(weight: number): CSSProperties {
  const style = widths.get(weight) ?? { strokeWidth: `calc(var(--stroke) * ${weight})` };
  widths.set(weight, style);
  return style;
}

export function strokeProps({
  colour = 'var(--text-soft)',
  weight = 1,
  dash,
  opacity,
}: Stroke): SVGAttributes<SVGElement> {
  return {
    fill: 'none',
    stroke: colour,
    strokeDasharray: dash && DASHES[dash],
    strokeLinecap: dash === 'dashed' ? 'butt' : 'round',
    strokeLinejoin: 'round',
    // Plain `opacity` would cost each mark a surface of its own.
    strokeOpacity: opacity,
    style: widthOf(weight),
  };
}
