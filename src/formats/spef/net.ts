/** Reads one `*D_NET` or `*R_NET`, up to its `*END`. */
import { unescapeName } from '../text/names';
import { clipped, type NoticeGroups } from '../text/notices';
import type { Couplings } from './couplings';
import type { Connection, NetDraft } from './draft';
import { NET_KEYWORDS, type Header } from './header';
import { MAX_NODES, overLimit } from './limits';
import type { Node, NodeTable } from './nodes';
import type { Scanner } from './scanner';

/** 1 µF or 1 TΩ: far beyond any chip, and well within floating point. */
const LARGEST = 1e9;
/** In fF. Extractors that subtract one estimate from another can leave a capacitor this far below zero. */
const SLIGHTLY_NEGATIVE = -0.5;
const NUMBER_LIKE = /^[-+.\d][^:]*$/;
const ATTRIBUTES = new Set(['*C', '*L', '*S', '*D', '*SC']);

export class NetReader {
  constructor(
    private readonly scanner: Scanner,
    private readonly header: Header,
    private readonly nodes: NodeTable,
    private readonly couplings: Couplings,
    private readonly notices: NoticeGroups,
  ) {}

  /** Starts after the net's name. */
  readDetailed(net: NetDraft): void {
    const { scanner } = this;
    const total = scanner.atData ? this.capacitance(net) : 0;
    let listed: number | null = null;
    while (this.continues(net)) {
      const { keyword, line } = scanner;
      scanner.take();
      if (keyword === '*CONN') this.readConnections(net);
      else if (keyword === '*CAP') listed = this.readCapacitors(net, listed);
      else if (keyword === '*RES') this.readResistors(net);
      else if (keyword === '*INDUC') this.readInductors(net);
      else this.skipStatement(keyword, line);
    }
    if (listed !== null && total > 0) net.totals = { stated: total, listed };
    if (listed === null && total > 0) {
      net.groundCaps[0] = (net.groundCaps[0] ?? 0) + total;
      net.note('Nets with only a total capacitance, placed at the driver');
    }
  }

  /** A reduced net is a pi model. Its sinks all sit on the far capacitor. */
  readReduced(net: NetDraft): void {
    const { scanner } = this;
    scanner.takeAllData();
    const connections: Connection[] = [];
    let pi: readonly number[] | null = null;
    while (this.continues(net)) {
      const { keyword } = scanner;
      scanner.take();
      if (keyword === '*DRIVER' || keyword === '*RC') {
        const node = this.node();
        const name = this.nodes.pinName(node);
        const role = keyword === '*RC' ? 'sink' : 'driver';
        connections.push({ name, isPort: !name.includes(':'), node, role, load: 0, cell: null });
      } else if (keyword === '*C2_R1_C1') {
        const model = [this.capacitance(net), this.resistance(net), this.capacitance(net)];
        pi ??= model;
      }
      scanner.takeAllData();
    }
    if (!pi || !connections.some(({ role }) => role === 'driver')) {
      throw scanner.error(`Reduced net ${clipped(net.name)} needs a *DRIVER and a *C2_R1_C1.`, net.line);
    }
    net.connect(connections);
    const far = this.nodes.create(net.spelling);
    net.groundCaps[0] += pi[0];
    net.resistors.push({ from: 0, to: net.own(far), resistance: pi[1] });
    net.addGroundCap(far, pi[2]);
    for (const { node, role } of connections) if (role === 'sink') net.addResistor(far, node, 0);
    net.note('Reduced nets, read as their pi model with every sink at its far end and no coupling');
  }

  /** Whether another statement of this net follows. Takes the `*END` if not. */
  private continues(net: NetDraft): boolean {
    const { scanner } = this;
    if (scanner.keyword === '' || NET_KEYWORDS.has(scanner.keyword)) {
      throw scanner.unexpected(`the *END of net ${clipped(net.name)}`);
    }
    if (scanner.keyword !== '*END') return true;
    scanner.take();
    return false;
  }

  private skipStatement(keyword: string, line: number): void {
    // *V is the routing confidence, which changes no value.
    if (keyword !== '*V') this.notices.add('Unknown or unsupported statements, ignored', keyword, line);
    this.scanner.takeAllData();
  }

  private readConnections(net: NetDraft): void {
    const { scanner } = this;
    if (net.groundCaps.length > 0) {
      throw scanner.error(`Net ${clipped(net.name)}: *CONN must come once, before *CAP and *RES.`, scanner.takenLine);
    }
    const connections: Connection[] = [];
    while (scanner.keyword === '*I' || scanner.keyword === '*P' || scanner.keyword === '*N') {
      const kind = scanner.keyword;
      scanner.take();
      const isPort = kind === '*P';
      const port = isPort ? scanner.word : null;
      const node = this.nodes.take('a pin');
      const role = this.readRole(port);
      const { load, cell } = this.readAttributes(net);
      const name = isPort ? unescapeName(node.spelling) : this.nodes.pinName(node);
      if (kind !== '*N') connections.push({ name, isPort, node, role, load, cell });
    }
    net.connect(connections);
  }

  private readRole(port: string | null): Connection['role'] {
    const { scanner } = this;
    const isPort = port !== null;
    if (scanner.atData && !/^[IOB]$/i.test(scanner.word)) throw scanner.unexpected('a direction (I, O or B)');
    const listed = isPort ? this.header.portDirections.get(unescapeName(port)) : undefined;
    const direction = scanner.atData ? scanner.take().toUpperCase() : listed;
    if (direction === undefined) return 'unstated';
    // An input port drives its net, as a cell's output does.
    return direction === 'B' ? 'either' : (direction === 'I') === isPort ? 'driver' : 'sink';
  }

  private readAttributes(net: NetDraft): Pick<Connection, 'load' | 'cell'> {
    const { scanner } = this;
    let load = 0;
    let cell: string | null = null;
    while (ATTRIBUTES.has(scanner.keyword)) {
      const { keyword } = scanner;
      scanner.take();
      if (keyword === '*L') load = this.capacitance(net);
      else if (keyword === '*D') cell = unescapeName(this.nodes.expand(scanner.takeData('a cell')));
      else scanner.takeAllData();
    }
    return { load, cell };
  }

  /** Returns the sum of those listed so far, or null if there are none. */
  private readCapacitors(net: NetDraft, listed: number | null): number | null {
    const { scanner } = this;
    while (this.nextElement(net)) {
      const a = this.node();
      const b = scanner.atNumber && this.atValue() ? null : this.node();
      const capacitance = this.capacitance(net);
      listed = (listed ?? 0) + capacitance;
      if (b === null) net.addGroundCap(a, capacitance);
      else if (capacitance > 0 && a !== b) this.couplings.add(net, a, b, capacitance);
    }
    return listed;
  }

  /** A misspelt value must not pass for a second node. */
  private atValue(): boolean {
    const { scanner } = this;
    return (
      !Number.isNaN(scanner.peekNumber()) || !Number.isNaN(scanner.peekTriplet()) || NUMBER_LIKE.test(scanner.word)
    );
  }

  private readResistors(net: NetDraft): void {
    while (this.nextElement(net)) net.addResistor(this.node(), this.node(), this.resistance(net));
  }

  private readInductors(net: NetDraft): void {
    while (this.nextElement(net)) {
      net.addResistor(this.node(), this.node(), 0);
      this.value(net, 'inductance', 0);
      net.note('Nets with inductors, taken as shorts');
    }
  }

  /** Moves past the number of the next element, if there is one. */
  private nextElement(net: NetDraft): boolean {
    const { scanner } = this;
    if (net.groundCaps.length > MAX_NODES) throw scanner.error(overLimit(net.name, MAX_NODES, 'nodes'), net.line);
    if (scanner.keyword === '*SC') {
      this.notices.add('Unknown or unsupported statements, ignored', scanner.take(), scanner.takenLine);
      while (scanner.atData && scanner.word.includes(':')) scanner.take();
    }
    if (!scanner.atData) return false;
    if (!Number.isInteger(scanner.peekNumber())) throw scanner.unexpected("an element's number");
    scanner.skip();
    return true;
  }

  private node(): Node {
    return this.nodes.take('a node');
  }

  private capacitance(net: NetDraft): number {
    return this.value(net, 'capacitance', this.header.capacitanceUnit);
  }

  private resistance(net: NetDraft): number {
    return this.value(net, 'resistance', this.header.resistanceUnit);
  }

  private value(net: NetDraft, quantity: string, unit: number): number {
    const { scanner } = this;
    const plain = scanner.peekNumber();
    const written = Number.isNaN(plain) ? scanner.peekTriplet() : plain;
    if (Number.isNaN(written)) throw scanner.unexpected(`a ${quantity} of net ${clipped(net.name)}`);
    if (quantity === 'capacitance' && written < 0 && written * unit >= SLIGHTLY_NEGATIVE) {
      scanner.skip();
      net.note('Nets with a slightly negative capacitor, taken as 0');
      return 0;
    }
    if (written < 0 || !(written * unit <= LARGEST)) {
      const fault = written < 0 ? 'a negative' : 'an impossibly large';
      throw scanner.error(`Net ${clipped(net.name)} has ${fault} ${quantity}: ${clipped(scanner.word)}.`);
    }
    scanner.skip();
    if (Number.isNaN(plain)) net.note('Nets with min:typ:max values, read as typical');
    return written * unit;
  }
}
