/** Parasitics as a few flat lists, which take little room and pass between threads at once. */
import { Column } from '../../engine/circuit/column';
import { appendWire, FlatWire } from '../../engine/circuit/flat-wire';
import type { ExtractedNet, Parasitics, Pin } from './parasitics';

export interface FlatNets {
  /** One after another. */
  readonly wires: Float64Array<ArrayBuffer>;
  /** For each net a `NET`, and then a `PIN` for its driver, each sink and each other driver. */
  readonly records: Float64Array<ArrayBuffer>;
  /** Every name in turn. A record says where each of its own ends. */
  readonly names: string;
}

export interface FlatParasitics extends Omit<Parasitics, 'nets'> {
  readonly nets: FlatNets;
}

/** Where its name starts and ends, its line, and its counts of drivers, sinks and other drivers. */
const NET = 6;
/** Where its name starts and ends, where its cell's ends or −1, whether it is a port, its node and its load. */
const PIN = 6;

export class NetFlattener {
  private readonly wires = new Column();
  private readonly records = new Column();
  private readonly names: string[] = [];
  private written = 0;

  add({ name, line, wire, driver, sinks, otherDrivers }: ExtractedNet): void {
    appendWire(wire, this.wires);
    const at = this.records.extend(NET);
    const { values } = this.records;
    values[at] = this.written;
    values[at + 1] = this.write(name);
    values[at + 2] = line;
    values[at + 3] = driver ? 1 : 0;
    values[at + 4] = sinks.length;
    values[at + 5] = otherDrivers.length;
    if (driver) this.addPin(driver);
    for (let k = 0; k < sinks.length; k++) this.addPin(sinks[k]);
    for (let k = 0; k < otherDrivers.length; k++) this.addPin(otherDrivers[k]);
  }

  finish(): FlatNets {
    return { wires: this.wires.finish(), records: this.records.finish(), names: this.names.join('') };
  }

  private addPin({ name, cell, isPort, node, load }: Pin): void {
    const at = this.records.extend(PIN);
    const { values } = this.records;
    values[at] = this.written;
    values[at + 1] = this.write(name);
    values[at + 2] = cell === null ? -1 : this.write(cell);
    values[at + 3] = isPort ? 1 : 0;
    values[at + 4] = node;
    values[at + 5] = load;
  }

  private write(name: string): number {
    this.names.push(name);
    return (this.written += name.length);
  }
}

/** Its pins are made anew each time that they are read. Linking reads them once. */
class FlatNet implements ExtractedNet {
  readonly name: string;

  constructor(
    private readonly flat: FlatNets,
    private readonly at: number,
    readonly wire: FlatWire,
  ) {
    this.name = flat.names.slice(flat.records[at], flat.records[at + 1]);
  }

  get line(): number {
    return this.field(2);
  }

  get driver(): Pin | null {
    return this.field(3) > 0 ? this.pin(0) : null;
  }

  get sinks(): Pin[] {
    return this.pins(this.field(3), this.field(4));
  }

  get otherDrivers(): Pin[] {
    return this.pins(this.field(3) + this.field(4), this.field(5));
  }

  get end(): number {
    return this.at + NET + PIN * (this.field(3) + this.field(4) + this.field(5));
  }

  private field(offset: number): number {
    return this.flat.records[this.at + offset] | 0;
  }

  private pins(first: number, count: number): Pin[] {
    const pins = new Array<Pin>(count);
    for (let k = 0; k < count; k++) pins[k] = this.pin(first + k);
    return pins;
  }

  private pin(index: number): Pin {
    const { records, names } = this.flat;
    const at = this.at + NET + PIN * index;
    return {
      name: names.slice(records[at], records[at + 1]),
      isPort: records[at + 3] === 1,
      node: records[at + 4] | 0,
      load: records[at + 5],
      cell: records[at + 2] < 0 ? null : names.slice(records[at + 1], records[at + 2]),
    };
  }
}

export function unflatten({ nets: flat, ...rest }: FlatParasitics): Parasitics {
  const nets: FlatNet[] = [];
  for (let at = 0, wireAt = 0; at < flat.records.length;) {
    const net = new FlatNet(flat, at, new FlatWire(flat.wires, wireAt));
    nets.push(net);
    at = net.end;
    wireAt = net.wire.end;
  }
  return { ...rest, nets };
}
