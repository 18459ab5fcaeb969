/** The parts of a plot that hold still in a drag, and so are not rendered again. */
import { memo, type ReactElement } from 'react';
import { Grid, XAxis, YAxis } from './Axes';
import { Legend, type PlacedItem } from './Legend';
import type { Tick } from './axis';
import { useFrame } from './frame';
import { steady } from './steady';
import type { Box } from './useBox';

export const Definitions = memo(function Definitions({ id }: { readonly id: string }): ReactElement {
  const { width, height } = useFrame();
  return (
    <defs>
      <clipPath id={`${id}clip`}>
        <rect width={width} height={height} />
      </clipPath>
      <pattern id={`${id}hatch`} width={5} height={5} patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
        <rect width={1.75} height={5} fill="var(--warning)" />
      </pattern>
    </defs>
  );
});

interface BackdropProps {
  readonly xTicks: readonly Tick[];
  readonly yTicks: readonly Tick[];
  readonly yLabel?: string;
  readonly left: number;
}

export const Backdrop = memo(function Backdrop({ xTicks, yTicks, yLabel, left }: BackdropProps): ReactElement {
  const { width, height } = useFrame();
  return (
    <>
      <rect width={width} height={height} fill="transparent" />
      <Grid xTicks={xTicks} yTicks={yTicks} />
      {yLabel && <YAxis label={yLabel} ticks={yTicks} margin={left} />}
    </>
  );
});

interface MarginsProps extends Readonly<Record<'left' | 'top' | 'bottom' | 'total', number>> {
  readonly placed: readonly PlacedItem[];
  readonly box: Box;
  readonly xLabel?: string;
  readonly xTicks: readonly Tick[];
  readonly compact: boolean;
}

/** The legend and the x axis, which stay in place while the data area scrolls. */
export const Margins = steady(function Margins(props: MarginsProps): ReactElement {
  const { placed, left, top, bottom, total, box, xLabel, xTicks, compact } = props;
  const { height } = useFrame();
  const scrolls = total > box.height + 1;
  return (
    <>
      <g className="plot-pinned">
        {scrolls && <rect width={box.width} height={top} fill="var(--surface)" />}
        <Legend placed={placed} />
      </g>
      <g className="plot-pinned" style={{ translate: `0 ${Math.min(0, box.height - total)}px` }}>
        {scrolls && <rect y={top + height} width={box.width} height={bottom} fill="var(--surface)" />}
        <g transform={`translate(${left},${top})`}>
          {xLabel && <XAxis label={xLabel} ticks={xTicks} compact={compact} />}
        </g>
      </g>
    </>
  );
});
