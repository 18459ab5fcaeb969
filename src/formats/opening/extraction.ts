/** Joins a SPEF's wires to a table's drivers. It runs on every pointer move, so it rebuilds only what changed. */
import { ANY_TIME, SINGLE_SHOT, symmetricDriver, type Circuit, type Net } from '../../engine/circuit/circuit';
import { InputError, type Notice } from '../../engine/circuit/problems';
import { checkDriverRow } from '../driver-table/check';
import { DEFAULT_DRIVER, EVERY_NET } from '../driver-table/lookup';
import type { DriverRow, Extraction, SourceFile } from '../scenario/scenario';
import type { ExtractedNet, Parasitics } from '../spef/parasitics';
import { readSpef } from '../spef/read';
import { clipped, NoticeGroups } from '../text/notices';

/** A SPEF does not state its supply. At 1 V, a voltage reads as a fraction of it. */
const SUPPLY_VOLTS = 1;

const UNCOVERED =
  `Nets with no driver row, given ${DEFAULT_DRIVER.resistanceOhm} Ω, a ${DEFAULT_DRIVER.rampPs} ps ramp and ` +
  `${DEFAULT_DRIVER.loadFf} fF a sink, and free to switch at any time`;

interface Parsed {
  readonly parasitics: Parasitics;
  readonly names: ReadonlySet<string>;
  /** Each net as last built, with the row that it was built from. */
  readonly built: ({ row: DriverRow; net: Net } | undefined)[];
}

const cache = new WeakMap<SourceFile, Parsed>();

function parsed(spef: SourceFile, read: (file: SourceFile) => Parasitics = readSpef): Parsed {
  let entry = cache.get(spef);
  if (!entry) {
    const parasitics = read(spef);
    entry = { parasitics, names: new Set(parasitics.nets.map(({ name }) => name)), built: [] };
    cache.set(spef, entry);
  }
  return entry;
}

/** For a file that another thread has read. */
export function keepParasitics(spef: SourceFile, parasitics: Parasitics): void {
  parsed(spef, () => parasitics);
}

export function forgetParasitics(spef: SourceFile): void {
  cache.delete(spef);
}

export function parasiticsOf(spef: SourceFile): Parasitics {
  return parsed(spef).parasitics;
}

export function compileExtraction({ spef, drivers }: Extraction): { circuit: Circuit; notices: Notice[] } {
  const { parasitics, names, built } = parsed(spef);
  const notices = new NoticeGroups();
  const rows = new Map<string, DriverRow>();
  for (const row of drivers) {
    if (rows.has(row.net)) throw new InputError(`Net ${clipped(row.net)} has two driver rows.`);
    rows.set(row.net, row);
    if (row.net !== EVERY_NET && !names.has(row.net)) {
      notices.add(`Driver rows for nets that ${spef.name} lacks, ignored`, row.net);
    }
  }
  const fallback = rows.get(EVERY_NET) ?? DEFAULT_DRIVER;
  const nets = parasitics.nets.map((extracted, index) => {
    const row = rows.get(extracted.name) ?? fallback;
    if (row === DEFAULT_DRIVER) notices.add(UNCOVERED, extracted.name);
    const last = built[index];
    if (last && sameValues(last.row, row)) return last.net;
    const net = buildNet(extracted, row, parasitics.pinCapsIncluded === 'none');
    built[index] = { row, net };
    return net;
  });
  return {
    circuit: { nets, timebases: SINGLE_SHOT, supplyVolts: SUPPLY_VOLTS },
    notices: [...parasitics.notices, ...notices.list()],
  };
}

/** By value, since rows that cross into a worker arrive as copies. */
function sameValues(a: DriverRow, b: DriverRow): boolean {
  return (
    a.resistanceOhm === b.resistanceOhm &&
    a.rampPs === b.rampPs &&
    a.loadFf === b.loadFf &&
    a.window?.earlyPs === b.window?.earlyPs &&
    a.window?.latePs === b.window?.latePs
  );
}

function buildNet({ name, wire, sinks }: ExtractedNet, row: DriverRow, addPinLoads: boolean): Net {
  checkDriverRow(row);
  const launch = { early: row.window?.earlyPs ?? 0, late: row.window?.latePs ?? 0 };
  return {
    name,
    wire,
    driver: symmetricDriver(row.resistanceOhm / 1000, row.rampPs),
    sinks: sinks.map((pin) => ({ pin: pin.name, node: pin.node, load: row.loadFf + (addPinLoads ? pin.load : 0) })),
    input: { rise: launch, fall: launch },
    arcs: [],
    timebase: row.window ? 0 : ANY_TIME,
  };
}
