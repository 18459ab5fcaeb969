/** One circuit under other drivers or another reach. Asking again gives the same object, so what is cached for it stays. */
import type { Circuit } from './circuit';

const families = new WeakMap<Circuit, Map<string, Circuit>>();

function keyOf(realGates = false, reach = Infinity): string {
  return `${realGates} ${reach}`;
}

function variantOf(circuit: Circuit, realGates: boolean, reach: number | undefined): Circuit {
  if (realGates === Boolean(circuit.realGates) && reach === circuit.reach) return circuit;
  const family = families.get(circuit) ?? new Map([[keyOf(circuit.realGates, circuit.reach), circuit]]);
  const variant = family.get(keyOf(realGates, reach)) ?? { ...circuit, realGates, reach };
  family.set(keyOf(realGates, reach), variant);
  families.set(circuit, family).set(variant, family);
  return variant;
}

/** A circuit of resistors alone is left as it is. */
export function withRealGates(circuit: Circuit): Circuit {
  const hasGates = circuit.realGates || circuit.nets.some(({ driver }) => driver.rise.gate ?? driver.fall.gate);
  return hasGates ? variantOf(circuit, true, circuit.reach) : circuit;
}

export function withLinearDrivers(circuit: Circuit): Circuit {
  return variantOf(circuit, false, circuit.reach);
}

export function withReach(circuit: Circuit, reach: number | undefined): Circuit {
  return variantOf(circuit, Boolean(circuit.realGates), reach);
}

const originals = new WeakMap<Circuit['nets'], Circuit>();

/** Says that `edited` differs little from `original`, whose results can then guide its own. Null takes that back. */
export function setOriginal(edited: Circuit, original: Circuit | null): void {
  if (original) originals.set(edited.nets, original);
  else originals.delete(edited.nets);
}

/** Under the same drivers and reach. */
export function originalOf({ nets, realGates = false, reach }: Circuit): Circuit | undefined {
  const original = originals.get(nets);
  return original && variantOf(original, realGates, reach);
}
