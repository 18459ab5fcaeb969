/** The flat netlist as it grows: one-bit wires, which assigns and ports join into nets. */
import { InputError, type Notice } from '../../engine/circuit/problems';
import type { WrittenPin } from '../../engine/design/link/pin-names';
import type { Instance, Netlist, Port } from '../../engine/design/netlist';
import { NoticeGroups } from '../text/notices';
import { MAX_CONNECTED_BITS, MAX_INSTANCES, MAX_WIRES, pastLimit } from './limits';

/** The wire of an x or a z. */
export const OPEN = -1;

export interface Pin extends WrittenPin {
  net: number;
}

const SHARED_PINS = 8;

export class Wiring {
  /** What is being read, for errors, notices and instances. */
  file = '';
  line = 1;
  private readonly names: (string | null)[] = [];
  private readonly parents: number[] = [];
  private readonly constants = new Map<number, boolean>();
  /** For wires that the text does not name. */
  private readonly fallbackNames = new Map<number, string>();
  private readonly instances: Instance[] = [];
  /** Each once, though instances share them. */
  private readonly pins: Pin[] = [];
  /** By wire: its first few pins. */
  private readonly pinsOn: (Pin[] | null)[] = [];
  private readonly notes = new Map<string, NoticeGroups>();
  private instanceCount = 0;
  private bitCount = 0;

  fail(cause: string): never {
    throw new InputError(cause, { file: this.file, line: this.line });
  }

  note(kind: string, name: string): void {
    const groups = this.notes.get(this.file) ?? new NoticeGroups(this.file);
    this.notes.set(this.file, groups);
    groups.add(kind, name, this.line);
  }

  notices(): Notice[] {
    return [...this.notes.values()].flatMap((groups) => groups.list());
  }

  countInstances(count: number): void {
    if ((this.instanceCount += count) > MAX_INSTANCES) this.fail(pastLimit(MAX_INSTANCES, 'instances'));
  }

  countBits(count: number): void {
    if ((this.bitCount += count) > MAX_CONNECTED_BITS) this.fail(pastLimit(MAX_CONNECTED_BITS, 'connected bits'));
  }

  addWire(name: string | null, constant: boolean | null = null): number {
    const wire = this.names.length;
    if (wire >= MAX_WIRES) this.fail(pastLimit(MAX_WIRES, 'wires'));
    this.names.push(name);
    this.parents.push(wire);
    this.pinsOn.push(null);
    if (constant !== null) this.constants.set(wire, constant);
    return wire;
  }

  /** The same object for the same name and wire, as a rule: most of a netlist's pins are supplies. */
  pin(name: string, wire: number, counted = false): Pin {
    const known = (this.pinsOn[wire] ??= []);
    for (let k = 0; k < known.length && !counted; k++) if (known[k].name === name) return known[k];
    const pin = counted ? { name, net: wire, counted } : { name, net: wire };
    if (known.length < SHARED_PINS && !counted) known.push(pin);
    this.pins.push(pin);
    return pin;
  }

  /** Its pins must come from `pin`. */
  addInstance(name: string, cell: string, primitive: boolean, pins: readonly Pin[]): void {
    this.instances.push({ name, cell, primitive, pins, file: this.file, line: this.line });
  }

  addPrimitive(name: string, cell: string, output: number, inputs: readonly number[]): void {
    const pins = [output, ...inputs].flatMap((wire, i) =>
      wire === OPEN ? [] : this.pin(i === 0 ? 'Y' : `A${i}`, wire),
    );
    this.addInstance(name, cell, true, pins);
  }

  /** A gate for an operator. Returns its output. */
  addOperator(name: string, cell: string, inputs: readonly number[]): number {
    const output = this.addWire(null);
    this.fallbackNames.set(output, `${name}$Y`);
    this.countInstances(1);
    this.addPrimitive(name, cell, output, inputs);
    return output;
  }

  /** A net's first wire stays its root. */
  join(a: number, b: number): void {
    if (a === OPEN || b === OPEN) return;
    const [rootA, rootB] = [this.rootOf(a), this.rootOf(b)];
    this.parents[Math.max(rootA, rootB)] = Math.min(rootA, rootB);
  }

  /** `ports` name wires. Nothing can be added afterwards. */
  finish(name: string, ports: readonly Port[]): Omit<Netlist, 'modules'> {
    const nets: { names: string[]; constant: boolean | null }[] = [];
    const netOfRoot = new Int32Array(this.names.length).fill(OPEN);
    const netOf = (wire: number): number => {
      const root = this.rootOf(wire);
      if (netOfRoot[root] === OPEN) netOfRoot[root] = nets.push({ names: [], constant: null }) - 1;
      return netOfRoot[root];
    };
    this.names.forEach((wireName, wire) => {
      if (wireName === null) return;
      const net = nets[netOf(wire)];
      // A list that is pushed to takes room for 17.
      if (net.names.length === 0) net.names = [wireName];
      else net.names.push(wireName);
    });
    this.pins.forEach((pin) => (pin.net = netOf(pin.net)));
    const netPorts = ports.map((port) => ({ ...port, net: netOf(port.net) }));
    for (const [wire, fallback] of this.fallbackNames) {
      const { names } = nets[netOf(wire)];
      if (names.length === 0) names.push(fallback);
    }
    for (const [wire, value] of this.constants) {
      if (netOfRoot[this.rootOf(wire)] === OPEN) continue;
      const net = nets[netOf(wire)];
      if (net.names.length === 0) net.names.push(`1'b${Number(value)}`);
      if (net.constant === !value) this.note('Nets tied to both 0 and 1, which keep the first', net.names[0]);
      net.constant ??= value;
    }
    return { name, nets, ports: netPorts, instances: this.instances };
  }

  private rootOf(wire: number): number {
    const { parents } = this;
    for (; parents[wire] !== wire; wire = parents[wire]) parents[wire] = parents[parents[wire]];
    return wire;
  }
}
