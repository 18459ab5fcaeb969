import { EDGES, eitherEdge, happens, overlap } from '../../../engine/circuit/windows';
import type { Edge, EdgeWindows, Interval } from '../../../engine/circuit/windows';
import { formatTime } from '../../../formats/display';
import type { Exploration, Frame, ShownNet } from '../../../service/exploration';
import type { Table } from '../kit';

export interface Row extends ShownNet {
  readonly launch: EdgeWindows;
  readonly arrival: EdgeWindows;
  /** The times that the greatest result holds and the least does not. */
  readonly disputed: Readonly<Record<Edge, readonly Interval[]>>;
  /** Where its arrivals share time with those of a net that it is coupled to. */
  readonly overlaps: readonly { readonly net: string; readonly during: Interval }[];
}

/** Smaller differences cannot be seen or read. */
const SAME_PS = 0.05;

export function difference(a: number, b: number): number {
  return a === b ? 0 : Math.abs(a - b);
}

export function edgesDiffer({ rise, fall }: EdgeWindows): boolean {
  return difference(rise.early, fall.early) > SAME_PS || difference(rise.late, fall.late) > SAME_PS;
}

function outside(inner: Interval, outer: Interval): Interval[] {
  if (!happens(inner)) return happens(outer) ? [outer] : [];
  const ends = [
    { early: outer.early, late: inner.early },
    { early: inner.late, late: outer.late },
  ];
  return ends.filter(({ early, late }) => late - early > SAME_PS);
}

export function rowsOf({ nets, pairs, iteration }: Exploration, frame: Frame): Row[] {
  const [least, greatest] = [iteration.least, iteration.greatest].map(({ frames }) => frames[frames.length - 1].nets);
  return nets.map((net, index) => {
    const disputed = (edge: Edge): Interval[] =>
      iteration.gap ? outside(least[index].arrival[edge], greatest[index].arrival[edge]) : [];
    const overlaps = pairs.flatMap(([a, b]) => {
      if ((a !== index && b !== index) || nets[a].anyTime || nets[b].anyTime) return [];
      const during = overlap(eitherEdge(frame.nets[a].arrival), eitherEdge(frame.nets[b].arrival));
      return happens(during) ? [{ net: nets[a === index ? b : a].name, during }] : [];
    });
    return { ...net, ...frame.nets[index], disputed: { rise: disputed('rise'), fall: disputed('fall') }, overlaps };
  });
}

/** What stands before the victim's name. A net called "victim" says so itself. */
export function victimTag(name: string): string {
  return name.toLowerCase() === 'victim' ? '▸ ' : 'victim ';
}

export function endsOf(windows: EdgeWindows): number[] {
  return EDGES.flatMap((edge) => [windows[edge].early, windows[edge].late]);
}

export function describeWindow(window: Interval): string {
  if (!happens(window)) return 'never';
  if (window.early === -Infinity && window.late === Infinity) return 'at any time';
  return `${formatTime(window.early)} to ${formatTime(window.late)}`;
}

export function describeRow({ name, anyTime, launch, arrival, quiet, overlaps }: Row): string[] {
  const arrivals = edgesDiffer(arrival)
    ? [`Rises ${describeWindow(arrival.rise)}`, `Falls ${describeWindow(arrival.fall)}`]
    : [`Arrives ${describeWindow(arrival.rise)}`];
  const others = overlaps.map(({ net }) => net);
  return [
    name,
    anyTime ? 'Any time; counted from its source' : `Source ${describeWindow(eitherEdge(launch))}`,
    ...arrivals,
    `Quiet ${describeWindow(eitherEdge(quiet))}`,
    ...(others.length ? [`Overlaps ${others.length > 3 ? `${others.length} nets` : others.join(', ')}`] : []),
  ];
}

export function tableOf(rows: readonly Row[]): Table {
  const ends = (window: Interval): (string | number)[] => (happens(window) ? [window.early, window.late] : ['', '']);
  const times = ['Source', 'Quiet arrival', 'Arrival'].flatMap((kind) => [`${kind} early (ps)`, `${kind} late (ps)`]);
  return {
    columns: ['Net', 'Edge', ...times],
    rows: rows.flatMap(({ name, launch, quiet, arrival }) =>
      EDGES.map((edge) => [name, edge, ...ends(launch[edge]), ...ends(quiet[edge]), ...ends(arrival[edge])]),
    ),
  };
}
