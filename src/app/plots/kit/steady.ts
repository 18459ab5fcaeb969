import { memo, type ComponentType, type NamedExoticComponent } from 'react';

function sameData(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length && keys.every((key) => sameData(Reflect.get(a, key), Reflect.get(b, key)))
  );
}

/** For a part whose props are plain data. Each result is a fresh copy, but a drag leaves most of it the same. */
export function steady<Props extends object>(part: ComponentType<Props>): NamedExoticComponent<Props> {
  return memo(part, sameData) as NamedExoticComponent<Props>;
}
