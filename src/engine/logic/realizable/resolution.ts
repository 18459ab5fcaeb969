/**
 * Combinations of values that gates rule out, carried onto a few chosen nets by resolution:
 * if x·B and ¬x·C are both impossible, so is B·C. Dropping a combination only allows more, so every limit is safe.
 */
import { least } from 'd3';
import type { Logic } from '../../circuit/logic';
import type { Cone } from '../cone';

/** Twice a net's index, plus its value. */
export type Literal = number;
/** Values that cannot hold together, in ascending order. */
export type Cube = readonly Literal[];

export const literal = (net: number, value: boolean): Literal => 2 * net + Number(value);
export const netOf = (each: Literal): number => each >> 1;
export const valueOf = (each: Literal): boolean => Boolean(each & 1);

const MAX_LITERALS = 5;
/** The most cubes kept from one gate, and the most that one value of a net takes into resolution. */
const MAX_CUBES = 24;

export function impossibleValues(cone: Cone, kept: ReadonlySet<number>): Cube[] {
  const store = new CubeStore();
  for (const { net, logic } of cone.gates) {
    for (const value of [true, false]) {
      for (const cube of product(causes(logic, value), [[literal(net, !value)]])) store.add(cube);
    }
  }
  const others = new Set([...cone.leaves, ...cone.gates.map(({ net }) => net)].filter((net) => !kept.has(net)));
  const resolvents = (net: number): number => store.with(2 * net).size * store.with(2 * net + 1).size;
  for (let net = least(others, resolvents); net !== undefined; net = least(others, resolvents)) {
    others.delete(net);
    const [low, high] = [false, true].map((value) => shortest(store.take(literal(net, value))));
    for (const cube of shortest(product(low, high), 4 * MAX_CUBES)) store.add(cube);
  }
  return store.all();
}

/** Values of the inputs that are each enough to give the function this value. */
function causes(logic: Logic<number>, value: boolean): Cube[] {
  if (logic.op === 'constant') return logic.value === value ? [[]] : [];
  if (logic.op === 'input') return [[literal(logic.input, value)]];
  if (logic.op === 'not') return causes(logic.of, !value);
  if (logic.op === 'xor') {
    let [even, odd]: Cube[][] = [[[]], []];
    for (const operand of logic.of) {
      const [low, high] = [causes(operand, false), causes(operand, true)];
      [even, odd] = [
        shortest([...product(even, low), ...product(odd, high)]),
        shortest([...product(even, high), ...product(odd, low)]),
      ];
    }
    return value ? odd : even;
  }
  const parts = logic.of.map((operand) => causes(operand, value));
  return value === (logic.op === 'or') ? parts.flat() : parts.reduce((a, b) => shortest(product(a, b)), [[]]);
}

/** Each cube of one list joined with each of the other, unless they contradict each other or grow too long. */
function product(left: readonly Cube[], right: readonly Cube[]): Cube[] {
  const cubes: Cube[] = [];
  for (const a of left) {
    for (const b of right) {
      const added = b.filter((each) => !a.includes(each));
      if (a.length + added.length > MAX_LITERALS || added.some((each) => a.includes(each ^ 1))) continue;
      cubes.push([...a, ...added].sort((x, y) => x - y));
    }
  }
  return cubes;
}

function shortest(cubes: Cube[], count = MAX_CUBES): Cube[] {
  return cubes.sort((a, b) => a.length - b.length).slice(0, count);
}

const within = (part: Cube, whole: Cube): boolean =>
  part.length <= whole.length && part.every((each) => whole.includes(each));

/** Cubes by literal. None contains another. */
class CubeStore {
  private readonly holders = new Map<Literal, Set<Cube>>();

  with(each: Literal): Set<Cube> {
    let cubes = this.holders.get(each);
    if (!cubes) this.holders.set(each, (cubes = new Set()));
    return cubes;
  }

  add(cube: Cube): void {
    for (const each of cube) {
      for (const other of this.with(each)) {
        if (within(other, cube)) return;
        if (within(cube, other)) this.remove(other);
      }
    }
    for (const each of cube) this.with(each).add(cube);
  }

  /** Removes the cubes that hold the literal, and returns the rest of each. */
  take(taken: Literal): Cube[] {
    const cubes = [...this.with(taken)];
    for (const cube of cubes) this.remove(cube);
    return cubes.map((cube) => cube.filter((each) => each !== taken));
  }

  all(): Cube[] {
    return [...new Set([...this.holders.values()].flatMap((cubes) => [...cubes]))];
  }

  private remove(cube: Cube): void {
    for (const each of cube) this.with(each).delete(cube);
  }
}
