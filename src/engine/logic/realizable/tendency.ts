/** Palla et al.'s tendency graph, its two halves, and the fail-first order that they give. */
import { sum } from 'd3';
import { netOf, valueOf, type Cube } from './resolution';

/** Above zero, two aggressors tend to switch the same way; below, opposite ways. `a` is less than `b`. */
export interface Tendency {
  readonly a: number;
  readonly b: number;
  readonly value: number;
}

/** What is left where tendencies cancel. */
const ROUNDING = 1e-12;

/** A cube of n literals rules out one of 2ⁿ combinations, which tilts each of its pairs by 1 / (2ⁿ − 1). */
export function tendenciesOf(cubes: readonly Cube[]): Tendency[] {
  const pairs = new Map<string, Tendency>();
  for (const cube of cubes) {
    for (const first of cube) {
      for (const second of cube.filter((each) => netOf(each) > netOf(first))) {
        const [a, b] = [netOf(first), netOf(second)];
        const tilt = (valueOf(first) === valueOf(second) ? -1 : 1) / (2 ** cube.length - 1);
        pairs.set(`${a} ${b}`, { a, b, value: (pairs.get(`${a} ${b}`)?.value ?? 0) + tilt });
      }
    }
  }
  return [...pairs.values()].filter(({ value }) => Math.abs(value) > ROUNDING);
}

export type Halves = readonly [stronger: readonly number[], weaker: readonly number[]];

/** Each half is heaviest first, so one after the other they are the fail-first order. */
export function halvesOf(weights: readonly number[], tendencies: readonly Tendency[]): Halves {
  const { parts, side } = negativeParts(weights.length, tendencies);
  const placed = new Map<number, number>();
  const linked = new Set(tendencies.flatMap(({ a, b }) => [a, b]));
  const positive = tendencies.filter(({ value }) => value > 0);
  for (const part of parts.filter(([first]) => linked.has(first))) {
    const pull = (inside: number, outside: number): number =>
      part.includes(inside) ? side[inside] * (placed.get(outside) ?? 0) : 0;
    const agreement = sum(positive, ({ a, b, value }) => value * (pull(a, b) + pull(b, a)));
    for (const member of part) placed.set(member, agreement < 0 ? -side[member] : side[member]);
  }
  const [stronger, weaker] = [1, -1]
    .map((half) => [...placed.keys()].filter((member) => placed.get(member) === half))
    .sort((a, b) => sum(b, (k) => weights[k]) - sum(a, (k) => weights[k]));
  const loose = [...weights.keys()].filter((member) => !linked.has(member));
  const heaviestFirst = (a: number, b: number): number => weights[b] - weights[a] || a - b;
  return [[...stronger, ...loose].sort(heaviestFirst), weaker.sort(heaviestFirst)];
}

/**
 * The negative graph's connected parts, largest first, each coloured 1 and −1. Edges are taken strongest first, so
 * the one that would close an odd cycle is that cycle's weakest, and is dropped.
 */
function negativeParts(count: number, tendencies: readonly Tendency[]): { parts: number[][]; side: number[] } {
  const partOf = Array.from({ length: count }, (_, member) => [member]);
  const side = partOf.map(() => 1);
  for (const { a, b } of tendencies.filter(({ value }) => value < 0).sort((x, y) => x.value - y.value)) {
    if (partOf[a] === partOf[b]) continue;
    const flip = -side[a] * side[b];
    for (const member of partOf[b]) {
      side[member] *= flip;
      partOf[a].push(member);
      partOf[member] = partOf[a];
    }
  }
  return { parts: [...new Set(partOf)].sort((a, b) => b.length - a.length), side };
}
