/** Puts a buffer into a routed net. The wire is cut where it stands, and keeps all of its parasitics. */
import type { Coupling, Wire } from '../../circuit/circuit';
import { evaluateLogic } from '../../circuit/logic';
import { FixFault, insertedBy, type BufferFix } from '../fixes';
import type { Cell } from '../library';
import { branchTo, treeOf, type Branch } from './branches';
import { NO_PINS } from './instance-pins';
import { STRAY, terminal, type LinkedInstance, type LinkedNet, type Terminal } from './linked';
import { variantOf } from './wire-variants';

const NO_WIRE: Wire = { groundCaps: [0], resistors: [], couplings: [] };

/** Null unless the cell only repeats its one input. */
export function bufferPins({ pins, storage, arcs }: Cell): { input: string; output: string } | null {
  const outer = [...pins.values()].filter(({ direction }) => direction !== 'internal');
  const [input, output] = ['input', 'output'].map((way) => outer.find(({ direction }) => direction === way));
  if (outer.length !== 2 || !input || !output?.logic || output.threeState || storage || arcs.length === 0) return null;
  const { logic } = output;
  const repeats = [false, true].every((level) => evaluateLogic(logic, () => level) === level);
  return repeats ? { input: input.name, output: output.name } : null;
}

function canBuffer({ drivers, sinks, tied }: LinkedNet): boolean {
  return drivers.length === 1 && drivers[0].instance !== STRAY && tied === null && !sinks.includes(drivers[0]);
}

export function insertBuffer(nets: LinkedNet[], instances: LinkedInstance[], fix: BufferFix, cell: Cell): void {
  const pins = bufferPins(cell);
  if (!pins) throw new FixFault(fix, `${cell.name} is not a buffer.`);
  const index = nets.findIndex(({ name }) => name === fix.net);
  if (index < 0) throw new FixFault(fix, `There is no net ${fix.net} to buffer.`);
  const net = nets[index];
  if (!canBuffer(net))
    throw new FixFault(fix, `${fix.net} cannot be buffered: it needs one driver, and one direction.`);
  const names = insertedBy(fix);
  if (nets.some(({ name }) => name === names.net) || instances.some(({ name }) => name === names.instance))
    throw new FixFault(fix, `${fix.net} has a buffer ${names.instance} already.`);
  const [input, output] = [pins.input, pins.output].map((pin) =>
    terminal(`${names.instance}:${pin}`, instances.length, pin),
  );
  instances.push({ name: names.instance, cell, pins: NO_PINS });
  const added = nets.length;
  if (fix.sinks) {
    const moved = namedSinks(net, fix);
    const branch = branchOf(net, moved, fix);
    const { near, far, placeOf } = cut(nets, index, branch);
    const placed = (end: Terminal): Terminal => ({ ...end, node: placeOf[end.node] });
    const kept = [...net.sinks.filter((end) => !moved.includes(end)), { ...input, node: branch.fork }];
    const sinks = moved.map((end) => (end.node === branch.fork ? { ...end, node: 0 } : placed(end)));
    nets[index] = { ...net, wire: near, sinks: kept.map(placed) };
    nets.push({ name: names.net, wire: far, drivers: [output], sinks, tied: null });
  } else {
    nets[index] = { ...net, drivers: [output] };
    nets.push({ name: names.net, wire: NO_WIRE, drivers: net.drivers, sinks: [input], tied: null });
  }
  for (const each of [index, added]) reconnect(instances, nets[each], each);
}

function namedSinks({ sinks }: LinkedNet, fix: BufferFix): Terminal[] {
  const named = new Set(fix.sinks);
  const moved = sinks.filter(({ name }) => named.delete(name));
  if (named.size > 0) throw new FixFault(fix, `${[...named][0]} is no sink of ${fix.net}.`);
  return moved;
}

function branchOf({ wire, sinks }: LinkedNet, moved: readonly Terminal[], fix: BufferFix): Branch {
  const branch = branchTo(
    treeOf(wire),
    moved.map(({ node }) => node),
  );
  const { fork, beyond } = branch;
  const stranded = sinks.find((end) => beyond.has(end.node) && !moved.includes(end));
  if (stranded)
    throw new FixFault(fix, `The buffer on ${fix.net} would drive ${stranded.name} too, which shares the route.`);
  const crosses = wire.resistors.some(
    ({ from, to }) => beyond.has(from) !== beyond.has(to) && from !== fork && to !== fork,
  );
  if (crosses) throw new FixFault(fix, `The wire of ${fix.net} has a loop that would pass the buffer by.`);
  return branch;
}

/** The far part will be the next net, with the fork as its node 0. The neighbours' couplings follow their nodes. */
function cut(nets: LinkedNet[], index: number, { fork, beyond }: Branch): { near: Wire; far: Wire; placeOf: number[] } {
  const { wire } = nets[index];
  const added = nets.length;
  const counts = { near: 0, far: 1 };
  const placeOf = wire.groundCaps.map((_, node) => counts[beyond.has(node) ? 'far' : 'near']++);
  const follow = (coupling: Coupling): Coupling =>
    coupling.farNet === index
      ? { ...coupling, farNet: beyond.has(coupling.farNode) ? added : index, farNode: placeOf[coupling.farNode] }
      : coupling;
  const key = `cut ${index} ${added} ${fork} ${[...beyond].join()}`;
  const part = (isFar: boolean): Wire =>
    variantOf(wire, `${key} ${isFar}`, () => {
      const place = (node: number): number => (isFar && node === fork ? 0 : placeOf[node]);
      return {
        groundCaps: [...(isFar ? [0] : []), ...wire.groundCaps.filter((_, node) => beyond.has(node) === isFar)],
        resistors: wire.resistors
          .filter(({ from, to }) => (beyond.has(from) || beyond.has(to)) === isFar)
          .map(({ from, to, resistance }) => ({ from: place(from), to: place(to), resistance })),
        couplings: wire.couplings
          .filter(({ node }) => beyond.has(node) === isFar)
          .map((coupling) => ({ ...follow(coupling), node: placeOf[coupling.node] })),
      };
    });
  for (const other of new Set(wire.couplings.map(({ farNet }) => farNet))) {
    if (other === index) continue;
    const old = nets[other].wire;
    nets[other] = {
      ...nets[other],
      wire: variantOf(old, key, () => ({
        groundCaps: old.groundCaps,
        resistors: old.resistors,
        couplings: old.couplings.map(follow),
      })),
    };
  }
  return { near: part(false), far: part(true), placeOf };
}

function reconnect(instances: LinkedInstance[], { drivers, sinks }: LinkedNet, net: number): void {
  const connect = ({ instance, pin }: Terminal, sink: number): void => {
    if (instance < 0) return;
    const { pins } = instances[instance];
    if (pins.get(pin)?.net !== net || pins.get(pin)?.sink !== sink)
      instances[instance] = { ...instances[instance], pins: pins.with({ name: pin, net, sink }) };
  };
  connect(drivers[0], 0);
  sinks.forEach(connect);
}
