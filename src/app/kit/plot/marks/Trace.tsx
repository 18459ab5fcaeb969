import { memo, type ReactElement } from 'react';
import { useFrame, type Frame } from '../frame';
import { strokeProps, type Stroke } from './stroke';

/** A function's samples, drawn at `offset + scale × value`. */
export interface Samples {
  readonly times: Float64Array;
  readonly values: Float64Array;
  readonly scale?: number;
  readonly offset?: number;
}

const UNSEEN_PIXELS = 0.2;

/** The corners of the line, without the samples that a straight line passes close to anyway. */
function cornersOf({ times, values, scale = 1, offset = 0 }: Samples, { x, y }: Frame): string[] {
  let [fromX, fromY] = [x(times[0]), y(offset + scale * values[0])];
  const corners = [`${fromX},${fromY}`];
  // The slopes from the last corner that pass close to every sample skipped since.
  let [low, high, lastX, lastY] = [-Infinity, Infinity, fromX, fromY];
  for (let k = 1; k < times.length; k++) {
    const across = x(times[k]);
    const up = y(offset + scale * values[k]);
    const slope = (up - fromY) / (across - fromX);
    if (!(low <= slope && slope <= high)) {
      corners.push(`${(fromX = lastX)},${(fromY = lastY)}`);
      low = -Infinity;
      high = Infinity;
    }
    low = Math.max(low, (up - UNSEEN_PIXELS - fromY) / (across - fromX));
    high = Math.min(high, (up + UNSEEN_PIXELS - fromY) / (across - fromX));
    lastX = across;
    lastY = up;
  }
  corners.push(`${lastX},${lastY}`);
  return corners;
}

interface TraceProps extends Samples, Stroke {
  /** Tints the area between it and other values at the same times, or else its own zero. */
  readonly tint?: number;
  readonly against?: Float64Array;
}

/**
 * A sampled waveform. A drag redraws dozens, so it goes from the arrays to the points with nothing in between.
 * It is no `path`, because a path's shape is a CSS property, and each change of it is a change of style.
 */
export const Trace = memo(function Trace({
  times,
  values,
  scale,
  offset = 0,
  tint,
  against,
  ...stroke
}: TraceProps): ReactElement {
  const frame = useFrame();
  const line = cornersOf({ times, values, scale, offset }, frame).join(' ');
  const back = against
    ? cornersOf({ times, values: against, scale, offset }, frame).reverse().join(' ')
    : `${frame.x(times[times.length - 1])},${frame.y(offset)} ${frame.x(times[0])},${frame.y(offset)}`;
  return (
    <>
      {tint !== undefined && <polygon points={`${line} ${back}`} fill={stroke.colour} fillOpacity={tint} />}
      <polyline points={line} {...strokeProps(stroke)} />
    </>
  );
});
