/** What the user knows and the gates do not show: groups of nets of which at most one switches in a cycle. */
import type { Circuit } from '../circuit/circuit';

/** Nets by index. It is passed beside the circuit, so that declaring a group keeps all that is cached about that. */
export type ExclusiveGroups = readonly (readonly number[])[];

export interface ResolvedGroups {
  /** One for each declared group, in order, each net once. */
  readonly groups: ExclusiveGroups;
  /** The names that the circuit lacks. They are left out. */
  readonly unknown: readonly string[];
}

/** `declared` is a scenario's `exclusive`. */
export function resolveGroups({ nets }: Circuit, declared: readonly (readonly string[])[] = []): ResolvedGroups {
  if (declared.length === 0) return { groups: [], unknown: [] };
  const indices = new Map(nets.map(({ name }, net) => [name, net]));
  return {
    groups: declared.map((names) => [...new Set(names)].flatMap((name) => indices.get(name) ?? [])),
    unknown: [...new Set(declared.flat())].filter((name) => !indices.has(name)),
  };
}
