import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { evaluateLogic, inputsOf, type Logic } from '../circuit/logic';
import { sidePatterns } from './side-inputs';
import { depthOf, dualOf, stacksOf, type Network } from './stacks';

type Formula = Logic<string>;
const [a, b, c] = ['a', 'b', 'c'].map((input): Formula => ({ op: 'input', input }));
const not = (of: Formula): Formula => ({ op: 'not', of });
const and = (...of: Formula[]): Formula => ({ op: 'and', of });
const or = (...of: Formula[]): Formula => ({ op: 'or', of });

const { formula } = fc.letrec<{ formula: Formula }>((tie) => ({
  formula: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(...'abcde').map((input): Formula => ({ op: 'input', input })),
    tie('formula').map(not),
    fc.record({
      op: fc.constantFrom('and', 'or', 'xor'),
      of: fc.array(tie('formula'), { minLength: 2, maxLength: 3 }),
    }),
  ),
}));

const allPatterns = (inputs: string[]) =>
  Array.from({ length: 2 ** inputs.length }, (_, row) => new Map(inputs.map((name, k) => [name, !!(row & (1 << k))])));

describe('side-input patterns', () => {
  it('needs one pattern of four for the paper’s three-input AND', () => {
    expect(sidePatterns(and(a, b, c), 'a', false).map(Object.fromEntries)).toEqual([{ b: true, c: true }]);
    expect(sidePatterns(and(a, b, c), 'a', true)).toEqual([]);
  });

  it('keeps tied inputs at their value', () => {
    const gate = not(or(and(a, b), c));
    expect(sidePatterns(gate, 'c', true)).toHaveLength(3);
    expect(sidePatterns(gate, 'c', true, new Map([['a', true]])).map(Object.fromEntries)).toEqual([
      { a: true, b: false },
    ]);
  });

  it('finds just the patterns that brute force does', () => {
    fc.assert(
      fc.property(formula, fc.boolean(), (logic, inverts) => {
        const [switching, ...sides] = inputsOf(logic);
        const passing = allPatterns(sides).filter((pattern) =>
          [false, true].every((x) => evaluateLogic(logic, (name) => pattern.get(name) ?? x) === (x !== inverts)),
        );
        const texts = (patterns: ReadonlyMap<string, boolean>[]) => patterns.map((each) => String([...each])).sort();
        expect(texts(sidePatterns(logic, switching, inverts))).toEqual(texts(passing));
      }),
    );
  });
});

describe('transistor stacks', () => {
  it('recovers an and-or-invert from its sum of products', () => {
    const stacks = stacksOf(or(and(not(a), not(c)), and(not(b), not(c))));
    const series = { joined: 'series', parts: [{ input: 'a' }, { input: 'b' }] };
    expect(stacks).toEqual({
      pullDown: { joined: 'parallel', parts: [{ input: 'c' }, series] },
      inverted: [],
      buffered: false,
    });
    expect(stacks && depthOf(dualOf(stacks.pullDown))).toBe(2);
  });

  it('has none for an exclusive or or a majority', () => {
    expect(stacksOf({ op: 'xor', of: [a, b] })).toBeNull();
    expect(stacksOf(or(and(a, b), and(b, c), and(a, c)))).toBeNull();
  });

  it('computes the function, and never lets the two networks fight or float', () => {
    const conducts = (network: Network<string>, on: (input: string) => boolean): boolean =>
      'input' in network
        ? on(network.input)
        : network.parts[network.joined === 'series' ? 'every' : 'some']((part) => conducts(part, on));
    fc.assert(
      fc.property(formula, (logic) => {
        const stacks = stacksOf(logic);
        fc.pre(stacks !== null);
        for (const pattern of allPatterns(inputsOf(logic))) {
          const high = (input: string) => pattern.get(input) !== stacks.inverted.includes(input);
          const low = conducts(stacks.pullDown, high);
          expect(conducts(dualOf(stacks.pullDown), (input) => !high(input))).toBe(!low);
          expect(low === stacks.buffered).toBe(evaluateLogic(logic, (input) => pattern.get(input) ?? null));
        }
      }),
    );
  });
});
