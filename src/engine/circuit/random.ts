import { randomLcg } from 'd3';

/** A repeatable stream, so that anything random can be shown again from its seed. */
export interface Random {
  /** From 0 up to 1. */
  next(): number;
  between(low: number, high: number): number;
  /** A whole number from 0 up to `count`. */
  below(count: number): number;
}

export function seededRandom(seed: number): Random {
  // Neighbouring seeds would start a linear generator on nearly the same values.
  const scrambled = Math.imul(seed ^ (seed >>> 15) ^ 0x9e3779b9, 0x85ebca6b);
  const next = randomLcg((Math.imul(scrambled ^ (scrambled >>> 13), 0xc2b2ae35) >>> 0) / 2 ** 32);
  return { next, between: (low, high) => low + (high - low) * next(), below: (count) => Math.floor(count * next()) };
}
