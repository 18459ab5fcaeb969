import { useId, useMemo, type ReactElement, type ReactNode } from 'react';
import { scaleOver } from './axis';
import { FrameContext, toPixels, useFrame } from './frame';

/** A band above a plot's data area that shares its x axis. Its heights run from 0 to 1. */
export function Strip({ height, children }: { readonly height: number; readonly children: ReactNode }): ReactElement {
  const outer = useFrame();
  const id = useId();
  const frame = useMemo(() => {
    const yScale = scaleOver([[0, 1]], height - 0.35 * outer.rem, 0.1 * outer.rem, 0);
    return { ...outer, height, yScale, y: toPixels(yScale, 0), clip: `url(#${id})` };
  }, [outer, height, id]);
  return (
    <g transform={`translate(0,${-height})`}>
      <clipPath id={id}>
        <rect width={outer.width} height={height} />
      </clipPath>
      <FrameContext value={frame}>{children}</FrameContext>
    </g>
  );
}
