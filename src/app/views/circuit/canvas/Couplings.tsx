/** Coupling, shaded where it arises: the more fF for each µm, the stronger. */
import type { ReactElement } from 'react';
import type { CouplingRegion, Parasitics } from '../../../../engine/circuit/drawing/extract';
import { formatCapacitance } from '../../../../formats/text/display';
import { clamp } from '../../../kit/plot/frame';
import { TAG_HEIGHT, textWidth, type WireLayout } from './layout';
import { glyphScale, trackPx, type Viewport, xOf, yOf } from './viewport';

interface CouplingProps {
  readonly parasitics: Parasitics;
  readonly view: Viewport;
}

/** About what neighbours at the minimum spacing have, in any technology. */
const STRONG_FF_PER_UM = 0.12;
const LEAST_TRACK_PX_FOR_LABELS = 15;

function strengthOf({ capacitanceFf, leftUm, rightUm }: CouplingRegion): number {
  return Math.min(1.4, capacitanceFf / (rightUm - leftUm) / STRONG_FF_PER_UM);
}

export function CouplingShades({ parasitics, view }: CouplingProps): ReactElement {
  return (
    <g className="passive">
      {parasitics.regions.map(
        (region, index) =>
          region.kind !== 'self' && (
            <rect
              key={index}
              className={`shade shade-${region.kind}`}
              x={xOf(view, region.leftUm)}
              y={yOf(view, region.upper.track)}
              width={(region.rightUm - region.leftUm) * view.pxPerUm}
              height={(region.lower.track - region.upper.track) * trackPx(view)}
              fillOpacity={0.3 * strengthOf(region) ** 0.9}
            />
          ),
      )}
    </g>
  );
}

interface LabelProps extends CouplingProps {
  readonly layouts: readonly WireLayout[];
}

/** Each region's own capacitance, where there is room for it. One that the geometry does not give says so. */
export function CouplingLabels({ parasitics, view, layouts }: LabelProps): ReactElement | null {
  if (trackPx(view) < LEAST_TRACK_PX_FOR_LABELS) return null;
  const scale = clamp(glyphScale(view), 0.85, view.textScale);
  const labels = parasitics.regions.map((region, index) => {
    if (region.kind !== 'coupling') return null;
    const { upper, lower, capacitanceFf, geometricFf } = region;
    const value = formatCapacitance(capacitanceFf);
    const room = (region.rightUm - region.leftUm) * view.pxPerUm;
    const wordings = capacitanceFf === geometricFf ? [] : [`${value}, set by hand`, `${value} (set)`];
    const text = wordings.find((each) => textWidth(each) * scale < room / 2) ?? wordings.at(-1) ?? value;
    const half = (textWidth(text) * scale) / 2 + 3;
    const left = Math.max(0, xOf(view, region.leftUm)) + half;
    const right = Math.min(view.width, xOf(view, region.rightUm)) - half;
    // Always between two tracks, clear of the symbols on them.
    const y = yOf(view, Math.floor((upper.track + lower.track - 1) / 2) + 0.5);
    const inTheWay = layouts.filter(({ tag }) => Math.abs(tag.y - y) < (TAG_HEIGHT * tag.scale) / 2 + 6 * scale);
    const x = [(left + right) / 2, right, left].find((centre) =>
      inTheWay.every(({ tag }) => centre + half < tag.x || centre - half > tag.x + tag.width * tag.scale),
    );
    if (left > right || x === undefined) return null;
    return (
      <text key={index} x={x} y={y}>
        {text}
      </text>
    );
  });
  return (
    <g className="passive coupling-labels" fontSize={12 * scale}>
      {labels}
    </g>
  );
}
