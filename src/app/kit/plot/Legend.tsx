import type { ReactElement } from 'react';
import { textWidth, useFrame } from './frame';
import { strokeProps, type Stroke } from './marks/stroke';

export interface LegendItem extends Stroke {
  readonly label: string;
  /** What to do with the plot. It goes before a caption, and is left out of an exported figure. */
  readonly hint?: string;
  /** Left out of an exported figure. Put it last, so that it leaves no hole. */
  readonly editorOnly?: boolean;
  /** A line by default. `none` is plain text, for a caption such as the model's name. */
  readonly swatch?: 'line' | 'solid' | 'tint' | 'hatch' | 'bracket' | 'none';
}

export interface PlacedItem {
  readonly item: LegendItem;
  readonly left: number;
  readonly row: number;
}

export const LEGEND_ROW_REM = 1;
const SWATCH_REM = 1;
const INDENT_REM = 1.25;

function hintOf({ hint }: LegendItem): string {
  return hint ? `${hint} · ` : '';
}

/** Flows the items into rows, with captions at the right-hand end. */
export function layOutLegend(items: readonly LegendItem[], width: number, rem: number): PlacedItem[] {
  let [left, row] = [0, 0];
  return items.map((item) => {
    const size = textWidth(hintOf(item) + item.label, rem) + (item.swatch === 'none' ? 0 : INDENT_REM * rem);
    if (left > 0 && left + size > width) [left, row] = [0, row + 1];
    const placed = { item, left: item.swatch === 'none' ? width : left, row };
    left += size + 0.55 * rem;
    return placed;
  });
}

function Swatch({ item }: { readonly item: LegendItem }): ReactElement {
  const { rem, hatch } = useFrame();
  const { swatch = 'line', colour = 'var(--text-soft)' } = item;
  const [width, half] = [SWATCH_REM * rem, 0.27 * rem];
  if (swatch === 'line') return <path d={`M0,0H${width}`} {...strokeProps(item)} />;
  if (swatch === 'bracket') {
    return <path d={`M1,${-half}V${half}M1,0H${width}M${width},${-half}V${half}`} {...strokeProps(item)} />;
  }
  return (
    <rect
      y={-half}
      width={width}
      height={2 * half}
      {...strokeProps({ ...item, colour, weight: 0.5 })}
      fill={swatch === 'hatch' ? hatch : colour}
      fillOpacity={swatch === 'tint' ? 0.22 : 1}
    />
  );
}

export function Legend({ placed }: { readonly placed: readonly PlacedItem[] }): ReactElement {
  const { rem } = useFrame();
  return (
    <g className="plot-legend" transform={`translate(${0.75 * rem},${0.5 * rem})`}>
      {placed.map(({ item, left, row }, index) => (
        <g
          key={index}
          className={item.editorOnly ? 'editor-only' : undefined}
          transform={`translate(${left},${row * LEGEND_ROW_REM * rem})`}
        >
          {item.swatch !== 'none' && <Swatch item={item} />}
          {item.swatch === 'none' ? (
            <text className="plot-caption" textAnchor="end">
              {item.hint && <tspan className="editor-only">{hintOf(item)}</tspan>}
              {item.label}
            </text>
          ) : (
            <text x={INDENT_REM * rem}>{item.label}</text>
          )}
        </g>
      ))}
    </g>
  );
}
