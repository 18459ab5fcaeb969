type Parts = Record<string, unknown>;

/**
 * An answer from a worker is a fresh copy. This puts back each part of the last answer that it repeats, so that what
 * shows an unchanged part can tell by its identity. `fresh` is changed in place.
 */
export function withShared<Data>(last: Data, fresh: Data): Data {
  if (last === fresh || typeof last !== 'object' || typeof fresh !== 'object' || !last || !fresh) return fresh;
  if (last instanceof Float64Array || fresh instanceof Float64Array) return sameNumbers(last, fresh) ? last : fresh;
  const [before, now] = [last as Parts, fresh as Parts];
  const keys = Object.keys(now);
  let same = keys.length === Object.keys(before).length && Array.isArray(last) === Array.isArray(fresh);
  for (const key of keys) {
    const part = now[key];
    if (typeof part === 'object') now[key] = withShared(before[key], part);
    same &&= Object.is(now[key], before[key]) && key in before;
  }
  return same ? last : fresh;
}

function sameNumbers(a: object, b: object): boolean {
  if (!(a instanceof Float64Array && b instanceof Float64Array) || a.length !== b.length) return false;
  for (let k = 0; k < a.length; k++) if (a[k] !== b[k]) return false;
  return true;
}
