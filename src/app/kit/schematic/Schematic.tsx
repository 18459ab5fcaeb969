import { useEffect, useRef, type ReactElement } from 'react';
import { countOf, formatCapacitance } from '../../../formats/text/display';
import type { LumpedNet, Schematic as Lumped } from '../../../service/circuit/schematic';
import { useSubject } from '../../state/choices';
import { hoverHandlers, useHover } from '../../state/hover';
import { useQuery } from '../../state/worker/useQuery';
import { select, setVictim } from '../../state/workspace';
import { EmptyState } from '../controls/Panel';
import { netColour } from '../controls/colours';
import { clamp, Plot, shortName, textWidth, useFrame, type Table } from '../plot';
import { strokeProps } from '../plot/marks/stroke';
import { columnsOf } from './columns';
import { capacitor, circle, ground, receiver, resistors, source } from './symbols';

const ROW_REM = 2.9;
/** In units of size: what a row needs besides its name and its couplings, and what each column of couplings needs. */
const FIXED_WIDTH = 21;
const COLUMN_WIDTH = 3.9;

/** In kΩ and fF. A textbook circuit sets its wire's R and C to next to nothing, and those are not drawn. */
const hasResistance = ({ wire }: LumpedNet): boolean => wire >= 1e-5;
const hasGround = ({ groundFf, otherFf }: LumpedNet): boolean => groundFf + otherFf >= 1e-5;

function ohms(kilohms: number): string {
  return kilohms < 1 ? `${Number((1000 * kilohms).toPrecision(3))} Ω` : `${Number(kilohms.toPrecision(3))} kΩ`;
}

/** One value, or one for each edge. */
function driverTexts({ driver: { rise, fall }, fitted }: LumpedNet): string[] {
  return ohms(rise) === ohms(fall) ? [`${fitted ? '≈ ' : ''}${ohms(rise)}`] : [`↑${ohms(rise)}`, `↓${ohms(fall)}`];
}

function tableOf({ nets, couplings }: Lumped): Table {
  const parts = nets.flatMap(({ name, driver, wire, groundFf, otherFf, loadFf }) => [
    [name, 'driver, rising', '', driver.rise, 'kΩ'],
    [name, 'driver, falling', '', driver.fall, 'kΩ'],
    [name, 'wire', '', wire, 'kΩ'],
    [name, 'ground', '', groundFf, 'fF'],
    [name, 'load', '', loadFf, 'fF'],
    ...(otherFf > 0 ? [[name, 'other couplings', '', otherFf, 'fF']] : []),
  ]);
  const coupled = couplings.map(({ rows, fF }) => [nets[rows[0]].name, 'coupling', nets[rows[1]].name, fF, 'fF']);
  return { columns: ['Net', 'Part', 'To', 'Value', 'Unit'], rows: [...parts, ...coupled] };
}

function summaryOf({ nets, couplings }: Lumped): string {
  return [
    ...nets.map(
      (net) =>
        `${net.name}: driver ${driverTexts(net).join(' ')}, wire ${ohms(net.wire)}, ${formatCapacitance(net.groundFf)} to ground, load ${formatCapacitance(net.loadFf)}.`,
    ),
    ...couplings.map(
      ({ rows, fF }) => `${formatCapacitance(fF)} couples ${nets[rows[0]].name} and ${nets[rows[1]].name}.`,
    ),
  ].join(' ');
}

export default function Schematic(): ReactElement {
  const { data, problem, pending } = useQuery('schematic', { ...useSubject(), skewPs: null });
  if (!data)
    return <EmptyState>{problem ?? (pending ? '' : 'Draw a wire to see its resistors and capacitors.')}</EmptyState>;
  const remarks = [
    data.nets.some(hasResistance) && 'Wires lumped for show',
    data.nets.some(({ fitted }) => fitted) && 'gates as resistors',
    data.nets.some(({ otherFf }) => otherFf > 0) && '+ other couplings',
  ];
  return (
    <Plot
      name="Schematic"
      summary={summaryOf(data)}
      table={() => tableOf(data)}
      x={{ values: [0, 1], fixed: true }}
      y={{ values: [0, 1], fixed: true }}
      caption={remarks.filter(Boolean).join(' · ')}
      marginLeftRem={0.75}
      minHeightRem={ROW_REM * data.nets.length + 0.5}
      unclipped={<Sheet {...data} />}
    >
      {null}
    </Plot>
  );
}

/** Where each part of a row stands, in pixels, and the unit of size. */
type Places = Readonly<Record<'u' | 'name' | 'source' | 'driver' | 'near' | 'ground' | 'far' | 'load' | 'end', number>>;

function Sheet({ victim, nets, couplings }: Lumped): ReactElement {
  const { width, height, rem } = useFrame();
  const columns = columnsOf(couplings);
  const count = Math.max(0, ...columns) + 1;
  const nameWidth = 0.8 + 1.1 * Math.max(2, ...nets.map(({ name }) => textWidth(shortName(name), 1)));
  const fixed = FIXED_WIDTH + nameWidth;
  // A few columns each have room for a label. Many are squeezed, or all else would be too small to read.
  const least = count > 1 && count <= 3 ? COLUMN_WIDTH : 1.2;
  const u = clamp(
    Math.min(width / (fixed + count * least + 2.2), height / (ROW_REM * nets.length + 0.5)),
    0.4 * rem,
    1.6 * rem,
  );
  const column = Math.min(COLUMN_WIDTH, (width / u - fixed - 2.2) / count) * u;
  const used = (fixed + 2.2) * u + count * column;
  const stretch = Math.min(1.5 * u, Math.max(0, width - used) / 5);
  const name = (width - used - 5 * stretch) / 2 + nameWidth * u;
  const at = (units: number, stretches: number): number => name + units * u + stretches * stretch;
  const firstColumn = at(8.8, 2.5);
  const after = (units: number, stretches: number): number => at(units, stretches) + count * column;
  const places: Places = {
    u,
    name: name - 0.4 * u,
    source: at(1, 0),
    driver: at(3.6, 0.7),
    near: at(7.2, 1.8),
    ground: after(11.2, 3),
    far: after(15.4, 4),
    load: after(18.6, 4.6),
    end: after(22.2, 5),
  };
  const pitch = Math.min(4.2 * u, (height - 0.5 * u) / nets.length);
  const yOf = (row: number): number => (height - pitch * nets.length) / 2 + 1.7 * u + row * pitch;
  const victimRow = nets.findIndex((net) => net.name === victim);
  const half = nets.some(hasResistance) && '½ wire';
  const headings = {
    driver: 'driver',
    near: half,
    ground: nets.some(hasGround) && 'to ground',
    far: half,
    load: 'load',
  };
  return (
    <g style={{ fontSize: 0.75 * u }}>
      <g textAnchor="middle">
        {Object.entries(headings).map(([place, text]) => (
          <text key={place} className="plot-caption" x={places[place as keyof Places]} y={yOf(0) - 1.55 * u}>
            {text}
          </text>
        ))}
        {couplings.length > 0 && (
          <text className="plot-caption" x={firstColumn} y={yOf(0) - 1.55 * u} textAnchor="start">
            coupling
          </text>
        )}
      </g>
      {nets.map((net, row) => (
        <NetRow key={net.name} net={net} isVictim={row === victimRow} places={places} y={yOf(row)} />
      ))}
      {couplings.map(({ rows: [top, bottom], fF }, k) => {
        const x = firstColumn + columns[k] * column;
        // Beside the end that is farther from the victim, where no shorter coupling is in the way.
        const plates = bottom <= victimRow ? yOf(top) + pitch / 2 : yOf(bottom) - pitch / 2;
        return (
          <g key={`${top} ${bottom}`}>
            <path
              d={capacitor(x, yOf(top), yOf(bottom), plates, u)}
              {...strokeProps({ colour: 'var(--coupling)', weight: 0.9 })}
            />
            <path d={circle(x, yOf(top), 0.18 * u) + circle(x, yOf(bottom), 0.18 * u)} fill="var(--coupling)" />
            <text className="plot-label" x={x + 0.55 * u} y={plates} fontWeight={650}>
              {formatCapacitance(fF)}
            </text>
          </g>
        );
      })}
    </g>
  );
}

interface NetRowProps {
  readonly net: LumpedNet;
  readonly isVictim: boolean;
  readonly places: Places;
  readonly y: number;
}

function NetRow({ net, isVictim, places: at, y }: NetRowProps): ReactElement {
  const { u } = at;
  const { width } = useFrame();
  const lit = useHover((hover) => hover.net === net.name);
  const band = useRef<SVGRectElement>(null);
  useEffect(() => {
    const [row, scroller] = [band.current, band.current?.closest('.plot')];
    // Not `scrollIntoView`, which would move the page too.
    if (isVictim && row && scroller)
      scroller.scrollTop = row.getBBox().y + row.getBBox().height - scroller.clientHeight / 2;
  }, [isVictim]);
  const colour = netColour(net.colour);
  const shunt = (x: number): string => capacitor(x, y, y + 1.1 * u, y + 0.65 * u, u) + ground(x, y + 1.1 * u, u);
  const halves = hasResistance(net) ? [at.near, at.far] : [];
  const parts = [
    source(at.source, y, u),
    resistors(at.source, at.end, [at.driver, ...halves], y, u),
    hasGround(net) ? shunt(at.ground) : '',
    shunt(at.load),
    receiver(at.end, y, u),
  ];
  const choose = (): void => {
    select([net.name]);
    setVictim(net.name);
  };
  return (
    <g data-net={net.name} cursor="pointer" onClick={choose} {...hoverHandlers(net.name)}>
      <title>{`${net.name}, with ${countOf(net.receivers, 'receiver')}${isVictim ? ', is the victim' : ': click to make it the victim'}`}</title>
      <rect
        ref={band}
        y={y - 1.15 * u}
        width={width}
        height={2.75 * u}
        rx={4}
        fill={lit ? 'var(--accent)' : 'var(--text)'}
        fillOpacity={lit ? 0.1 : isVictim ? 0.045 : 0}
      />
      <path d={parts.join('')} {...strokeProps({ colour, weight: isVictim ? 1 : 0.75 })} />
      <text x={at.name} y={y} textAnchor="end" style={{ fill: colour, fontWeight: 650 }}>
        {isVictim && '▸ '}
        {shortName(net.name)}
      </text>
      <g textAnchor="middle">
        <text x={at.driver} y={y - 0.72 * u}>
          {driverTexts(net)[0]}
        </text>
        <text x={at.driver} y={y + 0.75 * u}>
          {driverTexts(net).at(1)}
        </text>
        {halves.map((x) => (
          <text key={x} x={x} y={y - 0.72 * u}>
            {ohms(net.wire / 2)}
          </text>
        ))}
      </g>
      <text x={at.ground + 0.55 * u} y={y + 0.75 * u}>
        {hasGround(net) && formatCapacitance(net.groundFf)}
        {net.otherFf > 0 && ` + ${formatCapacitance(net.otherFf)}`}
      </text>
      <text x={at.load + 0.55 * u} y={y + 0.75 * u}>
        {formatCapacitance(net.loadFf)}
      </text>
    </g>
  );
}
