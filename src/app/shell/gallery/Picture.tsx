/** A circuit in small, drawn from the circuit itself so that it cannot go out of date. */
import { scaleLinear } from 'd3';
import { memo, type ReactElement } from 'react';
import type { Drawing, DrawnWire } from '../../../engine/circuit/drawing/drawing';
import { facingsOf, runsOf } from '../../../engine/circuit/drawing/runs';
import type { Layout } from '../../../engine/design/layout/layout';
import { readDef } from '../../../formats/def/read';
import type { SavedScenario } from '../../../formats/scenario/scenario';
import { netColour } from '../../kit/controls/colours';

const [WIDTH, HEIGHT, MARGIN] = [200, 104, 18];
/** The wires lie above this line, and their input windows below. */
const FLOOR = 74;
const WIDEST_PITCH = 22;

export const Picture = memo(function Picture({ saved: { scenario, view } }: { readonly saved: SavedScenario }) {
  const { circuit } = scenario;
  return (
    <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} aria-hidden fill="none" strokeLinecap="round">
      {circuit.kind === 'design' && circuit.def && <Routes layout={readDef(circuit.def).layout} victim={view.victim} />}
      {circuit.kind === 'drawing' && circuit.wires.length === 0 && <Tracks />}
      {circuit.kind === 'drawing' && circuit.wires.length > 0 && (
        <>
          <Wires drawing={circuit} victim={view.victim} />
          <Timing drawing={circuit} />
        </>
      )}
    </svg>
  );
});

const colourOf = ({ shield, colour }: DrawnWire): string => netColour(shield ? -1 : colour);
const span = (values: readonly number[]): [number, number] => [Math.min(...values), Math.max(...values)];

function Tracks(): ReactElement {
  const tracks = [1, 2, 3, 4, 5].map((k) => `M0 ${(k * HEIGHT) / 6}h${WIDTH}`).join('');
  return (
    <>
      <path d={tracks} stroke="var(--line)" strokeDasharray="2 4" />
      <path d={`M${WIDTH / 2} ${HEIGHT / 2}m-14 0h28m-14-14v28`} stroke="var(--accent)" strokeWidth={4} />
    </>
  );
}

function Wires({ drawing, victim }: { readonly drawing: Drawing; readonly victim: string | null }): ReactElement {
  const { wires } = drawing;
  const runs = runsOf(drawing);
  const x = scaleLinear(span(runs.flatMap((run) => [run.leftUm, run.rightUm])), [MARGIN, WIDTH - MARGIN]);
  const [top, bottom] = span(runs.map(({ track }) => track));
  const pitch = Math.min(WIDEST_PITCH, (FLOOR - MARGIN) / (bottom - top));
  const y = (track: number): number => FLOOR / 2 + (track - (top + bottom) / 2) * pitch;
  const links = wires.flatMap(({ input, fromUm, track }) =>
    (input.kind === 'window' ? [] : input.from).flatMap(({ wire: name, receiver }) => {
      const wire = wires.find((each) => each.name === name);
      const end = receiver === 0 ? wire : wire?.branches[receiver - 1];
      if (!end) return [];
      const between = y(track) + (end.track < track ? -0.5 : 0.5) * pitch;
      return `M${x(end.toUm)} ${y(end.track)}V${between}H${x(fromUm)}V${y(track)}`;
    }),
  );
  return (
    <>
      {facingsOf(runs).map(({ upper, lower, leftUm, rightUm }, k) => (
        <path
          key={k}
          d={`M${x(leftUm)} ${y(upper.track)}H${x(rightUm)}V${y(lower.track)}H${x(leftUm)}`}
          fill="var(--coupling)"
          opacity={0.3 / (lower.track - upper.track)}
        />
      ))}
      <path d={links.join('')} stroke="var(--text-soft)" strokeWidth={0.7} strokeDasharray="2 2" />
      {wires.map((wire) => {
        const { name, fromUm, toUm, track, branches } = wire;
        const limbs = branches.map((branch) => `M${x(branch.atUm)} ${y(track)}V${y(branch.track)}H${x(branch.toUm)}`);
        return (
          <g key={name} color={colourOf(wire)} stroke="currentColor">
            <path d={`M${x(fromUm)} ${y(track)}H${x(toUm)}${limbs.join('')}`} strokeWidth={name === victim ? 4 : 2.5} />
            <path
              d={driverShape(wire)}
              transform={`translate(${x(fromUm)} ${y(track)}) scale(${Math.sign(toUm - fromUm)} 1)`}
              fill={wire.input.kind === 'window' ? 'currentColor' : 'var(--surface)'}
            />
          </g>
        );
      })}
    </>
  );
}

/** As in the drawing: a box stores, a triangle is a gate, and a tag is an input. */
function driverShape({ input, driver }: DrawnWire): string {
  if (input.kind === 'storage') return 'M-8-4h8v8h-8z';
  return input.kind === 'gate' || driver.size !== undefined ? 'M-8-4.5L1 0L-8 4.5z' : 'M-8-3h5l3 3l-3 3h-5z';
}

/** The clock's phases if it has one, and each input's window. */
function Timing({ drawing: { wires, clock } }: { readonly drawing: Drawing }): ReactElement {
  const bars = [
    ...(clock?.phases ?? []).map(({ opensPs, closesPs }) => ({
      times: [opensPs, closesPs < opensPs ? closesPs + (clock?.periodPs ?? 0) : closesPs],
      colour: netColour(-1),
    })),
    ...wires.flatMap((wire) =>
      wire.input.kind === 'window' && wire.input.edges !== 'none' && !wire.shield
        ? { times: [wire.input.earlyPs, wire.input.latePs], colour: colourOf(wire) }
        : [],
    ),
  ];
  const x = scaleLinear(span(bars.flatMap(({ times }) => times)), [MARGIN, WIDTH - MARGIN]);
  const pitch = Math.min(7, (HEIGHT - FLOOR - 6) / bars.length);
  const y = (row: number): number => (FLOOR + HEIGHT) / 2 + (row - (bars.length - 1) / 2) * pitch;
  return (
    <>
      <path d={`M0 ${FLOOR}h${WIDTH}`} stroke="var(--line)" />
      {bars.map(({ times: [from, to], colour }, k) => (
        <path key={k} d={`M${x(from)} ${y(k)}H${x(to)}`} stroke={colour} strokeWidth={0.65 * pitch} opacity={0.7} />
      ))}
    </>
  );
}

function Routes({ layout, victim }: { readonly layout: Layout; readonly victim: string | null }): ReactElement {
  const { bounds, nets } = layout;
  const x = scaleLinear([bounds.x1, bounds.x2], [6, WIDTH - 6]);
  const y = scaleLinear([bounds.y1, bounds.y2], [HEIGHT - 6, 6]);
  const pathOf = (shown: Layout['nets']): string =>
    shown
      .flatMap(({ segments }) => segments.map(({ x1, y1, x2, y2 }) => `M${x(x1)} ${y(y1)}L${x(x2)} ${y(y2)}`))
      .join('');
  return (
    <>
      <path d={pathOf(nets)} stroke="var(--coupling)" strokeWidth={0.4} />
      <path d={pathOf(nets.filter(({ name }) => name === victim))} stroke={netColour(0)} strokeWidth={2.5} />
    </>
  );
}
