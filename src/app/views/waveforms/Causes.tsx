import { memo, type ReactElement } from 'react';
import type { Cause } from '../../../service/core/exploration';
import { netColour } from '../../kit/controls/colours';
import { Labels, shortName, textWidth, Trace, useFrame, type Label, type Point } from '../../kit/plot';
import { hoverHandlers, useHover } from '../../state/hover';

/** With more edges than this, their colours alone tell them apart. */
const MOST_NAMED = 3;

function isRising({ levels }: Cause): boolean {
  return levels[0] < 0.5;
}

/** The aggressors' own edges, above the pulses that they cause. */
export function Causes({ causes }: { readonly causes: readonly Cause[] }): ReactElement {
  const { x, y, rem, clip } = useFrame();
  const labels = (causes.length > MOST_NAMED ? [] : causes).map((cause): Label => {
    const text = `${shortName(cause.name)} ${isRising(cause) ? 'rises' : 'falls'}`;
    const timeAt = (done: number): number =>
      cause.times[cause.levels.findIndex((level) => Math.abs(level - cause.levels[0]) > done)];
    const before = x(timeAt(0.1)) > textWidth(text, rem) + rem;
    // On the side of the band that the edge leaves free.
    const at: Point = [timeAt(before ? 0.1 : 0.7), before === isRising(cause) ? 0.75 : 0.25];
    return { at, text, colour: netColour(cause.colour), sides: [before ? 'left' : 'right'] };
  });
  return (
    <>
      <text className="plot-caption" x={-0.35 * rem} y={y(0.5)} textAnchor="end">
        Cause
      </text>
      <g clipPath={clip}>
        {causes.map((cause) => (
          <OwnEdge key={cause.name} cause={cause} />
        ))}
      </g>
      {causes.length === 0 && (
        <text className="plot-caption" x={0.5 * rem} y={y(0.5)}>
          No aggressor on show switches
        </text>
      )}
      <Labels labels={labels} />
    </>
  );
}

const OwnEdge = memo(function OwnEdge({ cause }: { readonly cause: Cause }): ReactElement {
  const { name, colour, times, levels } = cause;
  const lit = useHover(({ net }) => net === name);
  return (
    <g className="plot-hoverable" data-cause={name} {...hoverHandlers(name)}>
      <Trace
        times={Float64Array.of(-Infinity, ...times, Infinity)}
        values={Float64Array.of(levels[0], ...levels, Number(isRising(cause)))}
        colour={netColour(colour)}
        weight={lit ? 1.4 : 0.8}
      />
    </g>
  );
});
