/** The frame of every plot: size, scales, axes, legend and readout. Marks go inside it and read `useFrame`. */
import {
  memo,
  useDeferredValue,
  useId,
  useMemo,
  useRef,
  useState,
  type ReactElement,
  type ReactNode,
  type RefObject,
  type UIEvent,
} from 'react';
import { layOutLegend, LEGEND_ROW_REM, type LegendItem } from './Legend';
import { Readout, type ReadoutText } from './Readout';
import { Strip } from './Strip';
import { Backdrop, Definitions, Margins } from './Surround';
import { scaleOver, ticksOf, useStretches, type Axis, type Tick } from './axis';
import type { Domain } from './domain';
import { clamp, FrameContext, toPixels, type Frame, type Scale } from './frame';
import { useRegistration, type Table } from './registry';
import { useBox, type Box } from './useBox';
import { useShownLoad } from './useShownLoad';
import './plot.css';

interface PlotProps {
  readonly name: string;
  /** What the plot shows, in a sentence or two, for those who cannot see it. */
  readonly summary: string;
  readonly table: () => Table;
  readonly x: Axis;
  readonly y: Axis;
  readonly legend?: readonly LegendItem[];
  /** Ends the legend. It names the model. */
  readonly caption?: string;
  readonly hint?: LegendItem['hint'];
  readonly readout?: ReadoutText;
  readonly marginLeftRem?: number;
  /** If the data area would be lower than this, it scrolls between the legend and the x axis. */
  readonly minHeightRem?: number;
  /** A few rows in a tall panel leave the rest of it empty. */
  readonly maxHeightRem?: number;
  /** Marks that may reach into the margins, such as the names of rows. */
  readonly unclipped?: ReactNode;
  /** Marks for a low band above the data area, with the same x axis and heights from 0 to 1. */
  readonly strip?: ReactNode;
  readonly children: ReactNode;
}

export function Plot(props: PlotProps): ReactElement {
  const holder = useRef<HTMLDivElement>(null);
  const ruler = useRef<HTMLSpanElement>(null);
  const svg = useRef<SVGSVGElement>(null);
  const box = useBox(holder, ruler);
  // A new document gets a fresh figure, built in short tasks while the old one stays.
  const shown = useShownLoad();
  const load = useDeferredValue(shown);
  useRegistration(props.name, svg, props.table);
  return (
    <div className="plot" ref={holder} onScroll={pinMargins}>
      <span className="plot-ruler" ref={ruler} />
      {box && <HeldFigure key={load} held={load !== shown} {...props} box={box} svg={svg} />}
    </div>
  );
}

function pinMargins({ currentTarget }: UIEvent<HTMLElement>): void {
  currentTarget.style.setProperty('--scrolled', `${currentTarget.scrollTop}px`);
}

interface FigureProps extends PlotProps {
  readonly box: Box;
  readonly svg: RefObject<SVGSVGElement | null>;
}

function layOut({
  box,
  y,
  legend = [],
  caption,
  hint,
  strip,
  marginLeftRem = 3.7,
  minHeightRem = 1,
  maxHeightRem = Infinity,
}: FigureProps) {
  const { rem } = box;
  const items: readonly LegendItem[] = caption ? [...legend, { label: caption, hint, swatch: 'none' }] : legend;
  const placed = layOutLegend(items, box.width - 1.5 * rem, rem);
  const left = marginLeftRem * rem;
  const stripHeight = strip ? Math.round(clamp(0.14 * box.height, 1.4 * rem, 5 * rem)) : 0;
  const top = (((placed.at(-1)?.row ?? -1) + 1) * LEGEND_ROW_REM + 0.45) * rem + stripHeight;
  const bottom = (y.label ? 2.25 : 1.35) * rem;
  const width = Math.max(rem, box.width - left - 0.75 * rem);
  const height = clamp(box.height - top - bottom, minHeightRem * rem, maxHeightRem * rem);
  return { placed, stripHeight, left, top, bottom, width, height, total: top + height + bottom };
}

/** The same object for as long as the axes hold still, so that steady parts need not render again. */
function useSteadyFrame(x: Axis, y: Axis, { width, height, rem }: Box, id: string): Frame {
  const [frozen, freeze] = useState(false);
  const stretches = JSON.stringify([useStretches(x, frozen), useStretches(y, frozen)]);
  return useMemo(() => {
    const [across, up] = JSON.parse(stretches) as Domain[][];
    const xScale = scaleOver(across, 0, width, 0.5 * rem);
    const yScale = scaleOver(up, height, 0, 0.5 * rem);
    const pixels = { x: toPixels(xScale, 0.5 * rem), y: toPixels(yScale, 0.5 * rem) };
    return {
      width,
      height,
      rem,
      xScale,
      yScale,
      ...pixels,
      hatch: `url(#${id}hatch)`,
      clip: `url(#${id}clip)`,
      freeze,
    };
  }, [stretches, width, height, rem, id]);
}

function useTicks(scale: Scale, spacing: number, { label, integer, lastTick }: Axis): readonly Tick[] {
  const drawn = Boolean(label);
  return useMemo(
    () => (drawn ? ticksOf(scale, spacing, { integer, lastTick }) : []),
    [drawn, scale, spacing, integer, lastTick],
  );
}

const HeldFigure = memo<FigureProps & { readonly held: boolean }>(Figure, (_, { held }) => held);

function Figure(props: FigureProps): ReactElement {
  const { name, summary, x, y, readout, strip, unclipped, children, box, svg } = props;
  const { rem } = box;
  const { placed, stripHeight, left, top, bottom, width, height, total } = layOut(props);
  const id = useId();
  const area = useRef<SVGGElement>(null);
  const frame = useSteadyFrame(x, y, { width, height, rem }, id);
  const { xScale, yScale } = frame;
  const xTicks = useTicks(xScale, 4.5 * rem, x);
  const yTicks = useTicks(yScale, 2 * rem, y);
  const origin = `translate(${left},${top})`;
  return (
    <svg ref={svg} width={box.width} height={total} role="figure" aria-label={name} aria-describedby={`${id}summary`}>
      <desc id={`${id}summary`}>{summary}</desc>
      <FrameContext value={frame}>
        <Definitions id={id} />
        <g ref={area} transform={origin}>
          <Backdrop xTicks={xTicks} yTicks={yTicks} yLabel={y.label} left={left} />
          <g clipPath={frame.clip}>{children}</g>
          {unclipped}
          {strip && <Strip height={stripHeight}>{strip}</Strip>}
        </g>
        <Margins {...{ placed, left, top, bottom, total, box, xTicks }} xLabel={x.label} compact={!y.label} />
        <g transform={origin}>{readout && <Readout area={area} text={readout} />}</g>
      </FrameContext>
    </svg>
  );
}
