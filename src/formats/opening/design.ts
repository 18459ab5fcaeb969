/** Turns a routed design's files into the circuit. Each step is cached by the identity of the files that it reads. */
import type { Circuit } from '../../engine/circuit/circuit';
import { InputError, type Notice } from '../../engine/circuit/problems';
import type { Constraints } from '../../engine/design/constraints';
import { timeDesign, type Timing } from '../../engine/design/delay/time-design';
import type { Library } from '../../engine/design/library';
import { applyFixes } from '../../engine/design/link/apply-fixes';
import { link } from '../../engine/design/link/link';
import type { LinkedDesign, Report } from '../../engine/design/link/linked';
import type { Netlist } from '../../engine/design/netlist';
import { withPeriods } from '../../engine/design/periods';
import type { TimedDesign } from '../../engine/design/timed-design';
import { readDef, type DefRead } from '../def/read';
import { readLef } from '../lef/read';
import { readLiberty, type LibertyRead } from '../liberty/read';
import { spefsOf } from '../scenario/corners';
import { namesOf, type Design } from '../scenario/scenario';
import { readSdc, simpleConstraints } from '../sdc/read';
import type { Parasitics } from '../spef/parasitics';
import { stitchParasitics } from '../spef/stitch';
import { spiceNotices } from '../spice/cells/report';
import { NoticeGroups } from '../text/notices';
import { readVerilog } from '../verilog/read';
import { forgetParasitics, parasiticsOf } from './extraction';
import { FixedTimings } from './fixed-timings';
import { fitDef, type FittedLayout } from './layout';
import { checkSlowEdges } from './slow-edges';

interface Noted {
  readonly notices: readonly Notice[];
}

type Sources = Pick<Design, 'verilog' | 'liberty' | 'sdc' | 'clock'>;

interface CacheNode<Value> {
  readonly next: WeakMap<object, CacheNode<Value>>;
  entry?: { readonly variant: string; readonly value: Value };
}

interface Cache<Value> {
  (keys: readonly object[], make: () => Value, variant?: string): Value;
  /** All whose first key this is. */
  forget(key: object): void;
}

/** Keeps a value for as long as all of its keys live, and for the latest `variant` of them. */
function cache<Value>(): Cache<Value> {
  const root: CacheNode<Value> = { next: new WeakMap() };
  const find = (keys: readonly object[], make: () => Value, variant = ''): Value => {
    let node = root;
    for (const key of keys) {
      const next = node.next.get(key) ?? { next: new WeakMap() };
      node.next.set(key, next);
      node = next;
    }
    if (node.entry?.variant !== variant) node.entry = { variant, value: make() };
    return node.entry.value;
  };
  return Object.assign(find, { forget: (key: object) => void root.next.delete(key) });
}

const libraries = cache<LibertyRead>();
const netlists = cache<{ netlist: Netlist } & Noted>();
const constraintSets = cache<{ constraints: Constraints } & Noted>();
const retimed = cache<Constraints>();
const links = cache<{ linked: LinkedDesign } & Noted>();
const stitches = cache<Parasitics>();
const defs = cache<DefRead>();
const layouts = cache<FittedLayout>();
const cellReports = cache<Notice[]>();
const timings = cache<Timing & Noted>();
const fixedTimings = cache<FixedTimings<Timing & Noted>>();

function libraryRead({ liberty }: Pick<Sources, 'liberty'>): LibertyRead {
  return libraries(liberty, () => readLiberty(liberty));
}

function netlistRead(source: Sources): { netlist: Netlist } & Noted {
  const library = libraryOf(source);
  return netlists([library, ...source.verilog], () => {
    const cells = new Set(library.cellNames);
    return readVerilog(source.verilog, (name) => cells.has(name));
  });
}

function constraintsRead(source: Sources): { constraints: Constraints } & Noted {
  const { sdc, clock } = source;
  const netlist = netlistOf(source);
  if (sdc.length > 0) return constraintSets([netlist, ...sdc], () => readSdc(sdc, netlist, libraryOf(source)));
  if (!clock) throw new InputError('The design needs an SDC file, or a clock port and its period.');
  const make = (): { constraints: Constraints } & Noted => ({
    constraints: simpleConstraints(netlist, clock),
    notices: [],
  });
  return constraintSets([netlist], make, JSON.stringify(clock));
}

export function libraryOf(source: Pick<Sources, 'liberty'>): Library {
  return libraryRead(source).library;
}

export function netlistOf(source: Sources): Netlist {
  return netlistRead(source).netlist;
}

/** Does the reading that needs no SPEF, so that `compileDesign` finds it done. */
export function readAllButParasitics(source: Sources): void {
  const library = libraryOf(source);
  const { instances } = netlistOf(source);
  if (source.sdc.length > 0) constraintsRead(source);
  for (const { cell, primitive } of instances) if (!primitive) library.cell(cell);
}

/** Frees all that only an edit to the design would need, at the price of reading its files again if one comes. */
export function forgetSteps(source: Design): void {
  // Every later step has one of these among its keys.
  netlists.forget(libraryOf(source));
  spefsOf(source).forEach(forgetParasitics);
}

function reporting<Result>(run: (report: Report) => Result): Result & Noted {
  const groups = new NoticeGroups();
  return { ...run((kind, name) => groups.add(kind, name)), notices: groups.list() };
}

/** `notices` is the import report. Throws an InputError if the files or the fixes do not fit together. */
export function compileDesign(
  source: Design,
  progress?: (stage: string) => void,
): { circuit: Circuit; notices: Notice[]; design: TimedDesign; layout: FittedLayout | null } {
  progress?.('Reading the cell libraries');
  const { library, notices: ofHeaders, skippedIn } = libraryRead(source);
  progress?.('Reading the netlist');
  const { netlist, notices: ofNetlist } = netlistRead(source);
  progress?.('Reading the constraints');
  const { constraints: written, notices: ofConstraints } = constraintsRead(source);
  const { periods = {} } = source;
  const constraints =
    Object.keys(periods).length === 0
      ? written
      : retimed([written], () => withPeriods(written, periods), JSON.stringify(periods));
  progress?.('Reading the parasitics');
  const blocks = spefsOf(source).map(parasiticsOf);
  const parasitics =
    blocks.length === 1 ? blocks[0] : stitches([netlist, ...blocks], () => stitchParasitics(blocks, netlist));
  progress?.('Linking');
  const files = { parasitics: namesOf(spefsOf(source)).join(', '), netlist: namesOf(source.verilog).join(', ') };
  const { linked, notices: ofLink } = links([netlist, parasitics], () =>
    reporting((report) => ({ linked: link(netlist, library, parasitics, files, report) })),
  );
  const ofLibrary = [...ofHeaders, ...skippedIn(new Set(netlist.instances.map(({ cell }) => cell)))];
  progress?.('Calculating delays');
  const { fixes } = source;
  const base = timings([linked, constraints], () =>
    reporting((report) => timeDesign(linked, library, constraints, report)),
  );
  const timeFixed = (nearest: Timing): Timing & Noted =>
    reporting((report) =>
      timeDesign(applyFixes(linked, fixes, library, report), library, constraints, report, nearest),
    );
  const { design, notices: ofTiming } =
    fixes.length === 0 ? base : fixedTimings([base], () => new FixedTimings(base)).with(fixes, timeFixed);
  checkSlowEdges(design.circuit, source.spef.name, namesOf([...source.liberty, ...source.sdc]));
  const notices = [...ofLink, ...ofTiming, ...ofConstraints, ...ofNetlist, ...ofLibrary, ...parasitics.notices];
  const { spice = [] } = source;
  if (spice.length > 0) {
    progress?.('Reading the cells’ transistors');
    const drivers = base.design.nets.flatMap(({ cell, constant }) => (cell && constant === null ? [cell.name] : []));
    notices.push(...cellReports([base, ...spice], () => spiceNotices(spice, new Set(drivers))));
  }
  const { def, lef = [] } = source;
  if (!def) {
    // So that a fault in a LEF is found when it is opened.
    readLef(lef);
    notices.push(...lef.map(({ name }) => ({ file: name, message: 'Not used until a DEF is opened.' })));
    return { circuit: design.circuit, notices, design, layout: null };
  }
  progress?.('Reading the layout');
  const read = defs([def, ...lef], () => readDef(def, lef));
  const layout = layouts([read, netlist, parasitics], () => fitDef(def.name, read, netlist, parasitics));
  return { circuit: design.circuit, notices: [...notices, ...layout.notices], design, layout };
}
