import { memo, type ComponentType, type NamedExoticComponent } from 'react';

/** Numbers within `tolerance` of each other count as the same. */
export function sameData(a: unknown, b: unknown, tolerance = 0): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a === 'number' && typeof b === 'number') return Math.abs(a - b) <= tolerance;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  if (Array.isArray(a) && Array.isArray(b)) {
    for (let k = 0; k < a.length; k++) if (!sameData(a[k], b[k], tolerance)) return false;
    return a.length === b.length;
  }
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => sameData(Reflect.get(a, key), Reflect.get(b, key), tolerance))
  );
}

/** For a part whose props are plain data. Each result is a fresh copy, but a drag leaves most of it the same. */
export function steady<Props extends object>(part: ComponentType<Props>): NamedExoticComponent<Props> {
  return memo(part, sameData) as NamedExoticComponent<Props>;
}
