/** Edits to a drawing. Each returns a new one, keeps names and references in step, and leaves refusal to `checkDrawing`. */
import { InputError } from '../problems';
import type { Branch, Drawing, DrawnWire, GateKind, InputWindow, Receiver } from './drawing';
import { GATES } from './gates';
import { PALETTE_SIZE } from './palette';

export const DEFAULT_WINDOW: InputWindow = { kind: 'window', earlyPs: 0, latePs: 100, edges: 'both' };
const DEFAULT_GATE_DELAY_PS = 20;

export function newWire(fields: Partial<DrawnWire> & Pick<DrawnWire, 'name'>): DrawnWire {
  return {
    colour: 0,
    track: 0,
    fromUm: 0,
    toUm: 200,
    driver: { resistanceOhm: 2000, rampPs: 60 },
    input: DEFAULT_WINDOW,
    loadFf: 3,
    branches: [],
    ...fields,
  };
}

/** To the nearest nanometre, so that sums of positions compare equal and save tidily. */
export function tidy(um: number): number {
  return Math.round(um * 1000) / 1000 + 0;
}

/** The first free name of the form w1, w2…, or of the form of `like`. */
export function freeName({ wires }: Drawing, like = 'w'): string {
  const stem = like.replace(/\d+$/, '').slice(0, 60);
  let number = wires.some((wire) => wire.name === stem) ? 2 : 1;
  while (wires.some((wire) => wire.name === `${stem}${number}`)) number++;
  return `${stem}${number}`;
}

/** The rarest colour, passing over those of the wires nearest the track. */
function colourFor({ wires }: Drawing, track: number): number {
  const uses = new Array<number>(PALETTE_SIZE).fill(0);
  for (const { colour, shield } of wires) if (!shield && colour >= 0) uses[colour % PALETTE_SIZE]++;
  const nearest = wires
    .filter(({ colour, shield }) => !shield && colour >= 0)
    .sort((a, b) => Math.abs(a.track - track) - Math.abs(b.track - track));
  for (const { colour } of nearest.slice(0, PALETTE_SIZE - 2)) uses[colour % PALETTE_SIZE] = Infinity;
  return uses.indexOf(Math.min(...uses));
}

/** The new wire comes last. */
export function addWire(drawing: Drawing, fields: Partial<DrawnWire>): Drawing {
  const wire = newWire({ name: freeName(drawing), colour: colourFor(drawing, fields.track ?? 0), ...fields });
  return { ...drawing, wires: [...drawing.wires, wire] };
}

function mapWires(drawing: Drawing, names: readonly string[], change: (wire: DrawnWire) => DrawnWire): Drawing {
  const wires = drawing.wires.map((wire) => (names.includes(wire.name) ? change(wire) : wire));
  return wires.every((wire, index) => wire === drawing.wires[index]) ? drawing : { ...drawing, wires };
}

/** Sets values and overrides. An undefined one is removed. */
export function updateWire(drawing: Drawing, name: string, fields: Partial<Omit<DrawnWire, 'name'>>): Drawing {
  return mapWires(drawing, [name], (wire) => {
    const entries = Object.entries({ ...wire, ...fields }).filter(([, value]) => value !== undefined);
    return Object.fromEntries(entries) as unknown as DrawnWire;
  });
}

function transformed(wire: DrawnWire, mapX: (um: number) => number, tracks: number): DrawnWire {
  const x = (um: number): number => tidy(mapX(um));
  const branches = wire.branches.map((b) => ({ ...b, atUm: x(b.atUm), toUm: x(b.toUm), track: b.track + tracks }));
  return { ...wire, fromUm: x(wire.fromUm), toUm: x(wire.toUm), track: wire.track + tracks, branches };
}

export function moveWires(drawing: Drawing, names: readonly string[], byUm: number, tracks: number): Drawing {
  if (byUm === 0 && tracks === 0) return drawing;
  return mapWires(drawing, names, (wire) => transformed(wire, (x) => x + byUm, tracks));
}

/** Mirrors each wire with its branches, so that its driver and receiver change places. */
export function flipWires(drawing: Drawing, names: readonly string[]): Drawing {
  return mapWires(drawing, names, (wire) => transformed(wire, (x) => wire.fromUm + wire.toUm - x, 0));
}

function onto({ fromUm, toUm }: DrawnWire, um: number): number {
  return Math.min(Math.max(um, Math.min(fromUm, toUm)), Math.max(fromUm, toUm));
}

/** Moves one end. A branch point that the end passes is pushed along with it. */
export function stretchWire(drawing: Drawing, name: string, end: 'fromUm' | 'toUm', um: number): Drawing {
  return mapWires(drawing, [name], (wire) => {
    if (wire[end] === tidy(um)) return wire;
    const stretched = { ...wire, [end]: tidy(um) };
    return { ...stretched, branches: wire.branches.map((b) => ({ ...b, atUm: onto(stretched, b.atUm) })) };
  });
}

/** The copies come last. Connections among the originals are copied as connections among the copies. */
export function duplicateWires(drawing: Drawing, names: readonly string[], tracks: number): Drawing {
  const copyOf = new Map<string, string>();
  let result = drawing;
  for (const wire of drawing.wires.filter(({ name }) => names.includes(name))) {
    const name = freeName(result, wire.name);
    copyOf.set(wire.name, name);
    result = addWire(result, {
      ...transformed(wire, (x) => x, tracks),
      name,
      colour: colourFor(result, wire.track + tracks),
    });
  }
  const toCopy = (source: Receiver): Receiver => ({ ...source, wire: copyOf.get(source.wire) ?? source.wire });
  const overrides = drawing.couplingOverrides.flatMap((override) => {
    const [a, b] = override.wires.map((name) => copyOf.get(name));
    return a && b ? [override, { ...override, wires: [a, b] as const }] : [override];
  });
  return { ...mapWires(result, [...copyOf.values()], (wire) => refed(wire, toCopy)), couplingOverrides: overrides };
}

/** Redirects a driver's inputs, or drops those that map to null. A gate left with none becomes an input window. */
function refed(wire: DrawnWire, redirect: (source: Receiver) => Receiver | null): DrawnWire {
  const { input } = wire;
  if (input.kind === 'window') return wire;
  const from = input.from.flatMap((source) => redirect(source) ?? []);
  if (input.from.every((source, index) => source === from[index])) return wire;
  return { ...wire, input: from.length > 0 || input.kind === 'storage' ? { ...input, from } : DEFAULT_WINDOW };
}

function refeedAll(drawing: Drawing, redirect: (source: Receiver) => Receiver | null): Drawing {
  return { ...drawing, wires: drawing.wires.map((wire) => refed(wire, redirect)) };
}

function detach(drawing: Drawing, names: readonly string[]): Drawing {
  return refeedAll(drawing, (source) => (names.includes(source.wire) ? null : source));
}

export function deleteWires(drawing: Drawing, names: readonly string[]): Drawing {
  const wires = drawing.wires.filter((wire) => !names.includes(wire.name));
  if (wires.length === drawing.wires.length) return drawing;
  const couplingOverrides = drawing.couplingOverrides.filter((o) => !o.wires.some((name) => names.includes(name)));
  return detach({ ...drawing, wires, couplingOverrides }, names);
}

export function renameWire(drawing: Drawing, name: string, newName: string): Drawing {
  if (name === newName) return drawing;
  const follow = (old: string): string => (old === name ? newName : old);
  const renamed = mapWires(drawing, [name], (wire) => ({ ...wire, name: newName }));
  return {
    ...refeedAll(renamed, (source) => (source.wire === name ? { ...source, wire: newName } : source)),
    couplingOverrides: drawing.couplingOverrides.map((o) => ({
      ...o,
      wires: [follow(o.wires[0]), follow(o.wires[1])],
    })),
  };
}

export function setShield(drawing: Drawing, names: readonly string[], shield: boolean): Drawing {
  const marked = names.reduce((result, name) => updateWire(result, name, { shield: shield || undefined }), drawing);
  return shield ? detach(marked, names) : marked;
}

export function addBranch(drawing: Drawing, name: string, branch: Omit<Branch, 'loadFf'>): Drawing {
  return mapWires(drawing, [name], (wire) => ({
    ...wire,
    branches: [...wire.branches, { ...branch, loadFf: wire.loadFf }],
  }));
}

/** A branch goes by the number of its receiver, so the first is 1. */
export function updateBranch(drawing: Drawing, { wire: name, receiver }: Receiver, fields: Partial<Branch>): Drawing {
  return mapWires(drawing, [name], (wire) => ({
    ...wire,
    branches: wire.branches.map((branch, index) => (index + 1 === receiver ? { ...branch, ...fields } : branch)),
  }));
}

/** Slides a branch as a whole, as far as its wire reaches. */
export function moveBranch(
  drawing: Drawing,
  { wire: name, receiver }: Receiver,
  byUm: number,
  tracks: number,
): Drawing {
  if (byUm === 0 && tracks === 0) return drawing;
  return mapWires(drawing, [name], (wire) => ({
    ...wire,
    branches: wire.branches.map((branch, index) => {
      if (index + 1 !== receiver) return branch;
      const atUm = onto(wire, tidy(branch.atUm + byUm));
      return { ...branch, atUm, toUm: tidy(branch.toUm + atUm - branch.atUm), track: branch.track + tracks };
    }),
  }));
}

export function removeBranch(drawing: Drawing, { wire: name, receiver }: Receiver): Drawing {
  const pruned = mapWires(drawing, [name], (wire) => ({
    ...wire,
    branches: wire.branches.filter((_, index) => index + 1 !== receiver),
  }));
  return refeedAll(pruned, (source) => {
    if (source.wire !== name || source.receiver < receiver) return source;
    return source.receiver === receiver ? null : { ...source, receiver: source.receiver - 1 };
  });
}

export function sameReceiver(a: Receiver, b: Receiver): boolean {
  return a.wire === b.wire && a.receiver === b.receiver;
}

/**
 * Feeds a wire's driver from a receiver. An input window becomes a buffer, a one-input gate grows to take two,
 * and a storage element changes its data input.
 */
export function connect(drawing: Drawing, source: Receiver, target: string): Drawing {
  return mapWires(drawing, [target], (wire) => {
    const { input } = wire;
    if (wire.shield) throw new InputError(`Wire "${target}" is a shield, so no gate can drive it.`);
    if (input.kind === 'window') {
      const delays = { riseDelayPs: DEFAULT_GATE_DELAY_PS, fallDelayPs: DEFAULT_GATE_DELAY_PS };
      return { ...wire, input: { kind: 'gate', gate: 'buffer', from: [source], ...delays } };
    }
    if (input.from.some((other) => sameReceiver(other, source))) return wire;
    if (input.kind === 'storage') return { ...wire, input: { ...input, from: [source] } };
    const gate = input.gate === 'buffer' ? 'and' : input.gate === 'inverter' ? 'nand' : input.gate;
    return { ...wire, input: { ...input, gate, from: [...input.from, source] } };
  });
}

export function disconnect(drawing: Drawing, source: Receiver, target: string): Drawing {
  return mapWires(drawing, [target], (wire) => refed(wire, (other) => (sameReceiver(other, source) ? null : other)));
}

/** A buffer or an inverter keeps only the first input. */
export function setGate(drawing: Drawing, name: string, gate: GateKind): Drawing {
  return mapWires(drawing, [name], (wire) => {
    if (wire.input.kind !== 'gate') return wire;
    return { ...wire, input: { ...wire.input, gate, from: wire.input.from.slice(0, GATES[gate].maxInputs) } };
  });
}

/** Undefined hands the value back to the geometry. */
export function overrideCoupling(drawing: Drawing, a: string, b: string, capacitanceFf: number | undefined): Drawing {
  const others = drawing.couplingOverrides.filter(({ wires }) => !(wires.includes(a) && wires.includes(b)));
  const override = capacitanceFf === undefined ? [] : [{ wires: [a, b] as const, capacitanceFf }];
  return { ...drawing, couplingOverrides: [...others, ...override] };
}
