import fc from 'fast-check';
import { expect, it } from 'vitest';
import { withShared } from './share';

it('never changes what an answer says', () => {
  const leaf = fc.oneof(
    fc.constantFrom(0, 1, null, undefined, Infinity),
    fc.float64Array({ min: 1, max: 2, maxLength: 1, noNaN: true }),
  );
  const data = fc.anything({ key: fc.constantFrom('a', 'b', '0'), values: [leaf], maxKeys: 2, maxDepth: 2 });
  fc.assert(
    fc.property(data, data, (last, fresh) => {
      expect(withShared(last, structuredClone(fresh))).toStrictEqual(structuredClone(fresh));
    }),
    { seed: 1, numRuns: 2000 },
  );
});

it('keeps the identity of the parts that stay the same', () => {
  const last = { curve: [{ skew: 1 }], times: Float64Array.of(1, 2), marker: { skew: 1 } };
  const now = withShared(last, { ...structuredClone(last), marker: { skew: 2 } });
  expect([now.curve === last.curve, now.times === last.times, now.marker === last.marker]).toEqual([true, true, false]);
});
