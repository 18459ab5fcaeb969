import { least, max, sum } from 'd3';
import { useRef, type KeyboardEvent, type ReactElement } from 'react';
import type { Interval } from '../../../engine/circuit/windows';
import type { Lattice, Route } from '../../../service/fixpoints/lattice';
import { Arrow, clamp, Dot, Labels, Line, Plot, textWidth, useFrame, type Label, type Point } from '../../kit/plot';
import { failureOf } from '../../kit/plot/iteration-story';

interface HasseProps {
  readonly lattice: Lattice;
  readonly summary: string;
  readonly selected: number;
  /** From the user's own start. */
  readonly own: Route | null;
  readonly onSelect: (index: number) => void;
}

const NUMBERED_REM = 0.5;

/** The diagram spans −1 to 1 across and 0 to 1 upwards. */
function pointsOf({ places }: Lattice): Point[] {
  const [half = 0, top = 0] = [max(places, ({ across }) => across), max(places, ({ level }) => level)];
  return places.map(({ across, level }) => [across / Math.max(1.5, half), top > 0 ? level / top : 0.5]);
}

export function HassePlot(props: HasseProps): ReactElement {
  const { lattice, summary } = props;
  const rows = (): (string | number)[][] =>
    lattice.fixpoints.flatMap(({ windows, active }, index) => {
      const names = active.map((each) => lattice.couplings[each]).join(' ');
      return windows.map(({ early, late }, net) => [index + 1, names, lattice.nets[net].name, early, late]);
    });
  return (
    <Plot
      name="Lattice of fixpoints"
      summary={`${summary} A line leads up to a fixpoint with wider windows. The arrow keys move between them.`}
      table={() => ({ columns: ['Fixpoint', 'Active couplings', 'Net', 'Early (ps)', 'Late (ps)'], rows: rows() })}
      x={{ values: [-1.35, 1.35], fixed: true }}
      y={{ values: [-0.12, 1.12], fixed: true }}
      marginLeftRem={0.5}
      unclipped={<Diagram {...props} />}
    >
      {null}
    </Plot>
  );
}

function neighbourOf({ places, covers }: Lattice, from: number, key: string): number | undefined {
  const offset = (node: number): number => places[node].across - places[from].across;
  const nearest = (nodes: number[]): number => least(nodes, (node) => Math.abs(offset(node))) ?? from;
  const layer = [...places.keys()].filter((node) => places[node].level === places[from].level);
  if (key === 'ArrowUp') return nearest(covers.filter(([lower]) => lower === from).map(([, upper]) => upper));
  if (key === 'ArrowDown') return nearest(covers.filter(([, upper]) => upper === from).map(([lower]) => lower));
  if (key === 'ArrowLeft') return nearest(layer.filter((node) => offset(node) < 0));
  if (key === 'ArrowRight') return nearest(layer.filter((node) => offset(node) > 0));
  return { Home: 0, End: places.length - 1 }[key];
}

function Diagram({ lattice, selected, own, onSelect }: HasseProps): ReactElement {
  const { x, y, rem } = useFrame();
  const group = useRef<SVGGElement>(null);
  const points = pointsOf(lattice);
  const across = (x(1) - x(0)) / Math.max(1.5, ...lattice.places.map((place) => place.across));
  const up = (y(0) - y(1)) / Math.max(1, ...lattice.places.map((place) => place.level));
  const room = Math.min(across, up);
  // Points grow to hold their numbers, until they touch. Past that the numbers stand beside them.
  const holdsNumbers = 0.5 * room >= NUMBERED_REM * rem;
  const radius = clamp(0.34 * room, (holdsNumbers ? NUMBERED_REM : 0.12) * rem, 1.1 * rem);
  const numbersFit = across > 1.4 * rem && up > 0.6 * rem;
  const linesOf = (covers: Lattice['covers']): Point[][] => covers.map((cover) => cover.map((node) => points[node]));
  const onKeyDown = (event: KeyboardEvent): void => {
    const next = neighbourOf(lattice, selected, event.key);
    if (next === undefined) return;
    event.preventDefault();
    event.stopPropagation();
    onSelect(next);
    group.current?.querySelectorAll('circle')[next].focus();
  };
  const nameOf = (node: number): string => {
    const active = lattice.fixpoints[node].active.map((each) => lattice.couplings[each]);
    return `Fixpoint ${node + 1}${active.length > 0 ? `: ${active.join(', ')}` : ''}`;
  };
  return (
    <>
      <Line
        pieces={linesOf(lattice.covers)}
        weight={points.length > 40 ? 0.3 : 0.6}
        opacity={points.length > 40 ? 0.25 : 0.5}
      />
      <Line pieces={linesOf(lattice.covers.filter((cover) => cover.includes(selected)))} colour="var(--accent)" />
      <Routes lattice={lattice} own={own} points={points} radius={radius} />
      <g ref={group} role="radiogroup" aria-label="Fixpoints" onKeyDown={onKeyDown} textAnchor="middle">
        {points.map((point, node) => (
          <g
            key={node}
            className="lattice-node"
            data-landed={node === own?.lands}
            transform={`translate(${x(point[0])},${y(point[1])})`}
          >
            <circle
              r={node === selected ? Math.max(radius, 0.35 * rem) : radius}
              role="radio"
              aria-checked={node === selected}
              aria-label={nameOf(node)}
              tabIndex={node === selected ? 0 : -1}
              onClick={() => onSelect(node)}
            >
              <title>{nameOf(node)}</title>
            </circle>
            {holdsNumbers ? (
              <text fontSize={radius * (node < 99 ? 1.25 : 0.9)} aria-hidden>
                {node + 1}
              </text>
            ) : (
              (numbersFit || node === selected) && (
                <text
                  className="plot-label"
                  x={0.45 * rem}
                  fontSize={0.65 * rem}
                  textAnchor="start"
                  style={{ fill: 'var(--text)' }}
                  aria-hidden
                >
                  {node + 1}
                </text>
              )
            )}
          </g>
        ))}
      </g>
    </>
  );
}

function totalWidth(windows: readonly Interval[]): number {
  return sum(windows.map(({ early, late }) => late - early).filter(Number.isFinite));
}

interface RoutesProps extends Pick<HasseProps, 'lattice' | 'own'> {
  readonly points: readonly Point[];
  readonly radius: number;
}

/** A state that is no fixpoint is a diamond beside the diagram. The user's own are as high as their windows are wide. */
function Routes({ lattice, own, points, radius }: RoutesProps): ReactElement {
  const { x, y, xScale, rem } = useFrame();
  const widths = lattice.fixpoints.map(({ windows }) => totalWidth(windows));
  const heightOf = (state: readonly Interval[]): number =>
    widths.length > 1
      ? clamp((totalWidth(state) - widths[0]) / (widths[widths.length - 1] - widths[0] || 1), 0.15, 0.85)
      : 0.3;
  const trips = [
    { route: lattice.routes.least, name: 'from below', side: -1, height: () => 0, colour: 'var(--text)' },
    { route: lattice.routes.greatest, name: 'from above', side: -1, height: () => 1, colour: 'var(--text)' },
    ...(own ? [{ route: own, name: 'your start', side: 1, height: heightOf, colour: 'var(--warning)' }] : []),
  ];
  const labels: Label[] = [];
  const drawn = trips.map(({ route, name, side, height, colour }) => {
    const end = route.lands < 0 ? undefined : points.at(route.lands);
    const between = end && route.states.length > 1 ? route.states.slice(0, -1) : route.states;
    const stops = between.map((state, k): Point => [
      side * 1.28 + ((side > 0 ? -0.15 : (end?.[0] ?? 0) + 1.28) * k) / between.length,
      height(state),
    ]);
    const isFixpoint = end && route.passes === 0;
    const text = route.status === 'converged' ? name : `${name}: ${failureOf(route)}`;
    // Names stand in the corners, which the diagram leaves free.
    const at: Point = [side * Infinity, route === lattice.routes.least ? -Infinity : Infinity];
    labels.push({ at, text: side > 0 ? `◇ ${text}` : text, colour, sides: [side > 0 ? 'left' : 'right'] });
    // With no stop on the way, the arrow starts where its name ends.
    const last: Point =
      isFixpoint && side < 0 ? [xScale.invert(textWidth(text, rem) + 0.8 * rem), stops[0][1]] : stops[stops.length - 1];
    // The last arrow stops at the rim of its node.
    const share = end
      ? 1 - (radius + 2) / Math.max(radius + 3, Math.hypot(x(end[0]) - x(last[0]), y(end[1]) - y(last[1])))
      : 0;
    const rim = end && ([last[0] + share * (end[0] - last[0]), last[1] + share * (end[1] - last[1])] as const);
    return (
      <g key={name}>
        <Line pieces={isFixpoint ? [] : [stops]} colour={colour} weight={0.7} />
        {rim && <Arrow from={last} to={rim} colour={colour} weight={0.7} dash={isFixpoint ? 'dotted' : undefined} />}
        {!isFixpoint && <Dot points={stops} colour={colour} shape="diamond" hollow />}
      </g>
    );
  });
  return (
    <>
      {drawn}
      <Labels labels={labels} />
    </>
  );
}
