/** Pairs extracted nets and pins with the netlist's, however the two files spell them. */
import type { Wire } from '../../circuit/circuit';
import type { Connections } from './connect';
import type { Terminal } from './linked';

/** What linking needs of a parasitics file. */
export interface Extracted {
  readonly pinCapsIncluded: 'none' | 'inputs' | 'all';
  readonly nets: readonly ExtractedWire[];
}

export interface ExtractedWire {
  readonly name: string;
  readonly wire: Wire;
  readonly driver: ExtractedPin | null;
  readonly sinks: readonly ExtractedPin[];
  readonly otherDrivers: readonly ExtractedPin[];
}

export interface ExtractedPin {
  readonly name: string;
  readonly node: number;
  readonly load: number;
}

export const UNMATCHED = -1;

/** One spelling for all escapes, dividers and bus brackets. */
export function plainName(name: string): string {
  return name
    .replace(/[\\\]>})]/g, '')
    .replace(/[[<{(]/g, '[')
    .replace(/[.|:]/g, '/');
}

export function pinsOf({ driver, sinks, otherDrivers }: ExtractedWire): ExtractedPin[] {
  return (driver ? [driver] : []).concat(otherDrivers, sinks);
}

export function terminalsOf({ drivers, sinks, undecided }: Connections): Terminal[] {
  return drivers.concat(sinks, undecided);
}

/** Looks a name up as it is spelt, and failing that in its plain spelling. */
export function finderOf<Item extends { readonly name: string }>(
  items: readonly Item[],
): (name: string) => Item | undefined {
  const exact = new Map<string, Item>();
  for (const item of items) exact.set(item.name, item);
  let loose: Map<string, Item> | undefined;
  return (name) =>
    exact.get(name) ?? (loose ??= new Map(items.map((item) => [plainName(item.name), item]))).get(plainName(name));
}

/** By extracted net: its netlist net, or UNMATCHED. Exact names go first, then shared pins, then other spellings. */
export function matchNets(wires: readonly ExtractedWire[], nets: readonly Connections[]): Int32Array {
  const matches = new Int32Array(wires.length).fill(UNMATCHED);
  const taken = new Uint8Array(nets.length);
  const pair = (find: (wire: ExtractedWire) => number | undefined): void =>
    wires.forEach((wire, index) => {
      const net = matches[index] === UNMATCHED ? find(wire) : undefined;
      if (net === undefined || taken[net]) return;
      matches[index] = net;
      taken[net] = 1;
    });

  const exact = new Map<string, number>();
  // `\a[0] ` and `a[0]` are two nets with one name here, and only their pins tell them apart.
  nets.forEach(({ names }, net) =>
    names.forEach((name) => exact.set(name, (exact.get(name) ?? net) === net ? net : UNMATCHED)),
  );
  pair(({ name }) => (exact.get(name) === UNMATCHED ? undefined : exact.get(name)));
  if (!matches.includes(UNMATCHED)) return matches;

  const findPin = finderOf(
    nets.flatMap((each, net) => (taken[net] ? [] : terminalsOf(each).map(({ name }) => ({ name, net })))),
  );
  pair((wire) =>
    pinsOf(wire)
      .map(({ name }) => findPin(name)?.net)
      .find((net) => net !== undefined),
  );
  const findName = finderOf(nets.flatMap(({ names }, net) => (taken[net] ? [] : names.map((name) => ({ name, net })))));
  pair(({ name }) => findName(name)?.net);
  return matches;
}
