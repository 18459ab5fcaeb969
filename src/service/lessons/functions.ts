/** The operators and functions of a formula that need no circuit. */
import { InputError } from '../../engine/circuit/problems';
import {
  commonUnit,
  describeKind,
  formatAmount,
  isPlain,
  plain,
  product,
  share,
  type Amount,
} from '../../formats/lesson/amounts';
import { clipped } from '../../formats/text/notices';
import type { Value } from './quantities/quantity';

interface Callable {
  /** The fewest and the most arguments. */
  readonly takes: readonly [number, number];
  of(...values: Value[]): Value;
}

export function asAmount(value: Value): Amount {
  if (typeof value === 'object') return value;
  throw new InputError(`A number is needed, not ${typeof value === 'string' ? `“${clipped(value)}”` : 'a condition'}.`);
}

export function asTruth(value: Value): boolean {
  if (typeof value === 'boolean') return value;
  throw new InputError('A condition is needed, such as slowdown < 10 ps.');
}

function asPlain(value: Value): number {
  const amount = asAmount(value);
  if (isPlain(amount)) return amount.value;
  throw new InputError(`A plain number is needed, not ${describeKind(amount)}.`);
}

function asWords(value: Value): string {
  if (typeof value === 'string') return value;
  throw new InputError(`Words in quotes are needed, such as 'pass'.`);
}

const one = (of: (value: Value) => Value): Callable => ({ takes: [1, 1], of });
const two = (of: (a: Value, b: Value) => Value): Callable => ({ takes: [2, 2], of });

/** Of amounts in one unit, giving that unit. */
function alike(of: (...values: number[]) => number, most = 2): Callable {
  return {
    takes: [2, most],
    of(...values): Amount {
      const amounts = values.map(asAmount);
      return { ...amounts.reduce(commonUnit), value: of(...amounts.map(({ value }) => value)) };
    },
  };
}

function comparison(holds: (a: number, b: number) => boolean): Callable {
  return two((a, b) => {
    commonUnit(asAmount(a), asAmount(b));
    // 0.1 + 0.2 ns is 300 ps to a student.
    const [x, y] = [a, b].map((each) => Number(asAmount(each).value.toPrecision(12)));
    return holds(x, y);
  });
}

function equal(a: Value, b: Value): boolean {
  return typeof a === 'object' ? asTruth(comparison((x, y) => x === y).of(a, b)) : a === b;
}

function power(base: Amount, exponent: number): Amount {
  return { value: base.value ** exponent, powers: base.powers.map((each) => each * exponent + 0) };
}

export const FUNCTIONS: ReadonlyMap<string, Callable> = new Map(
  Object.entries({
    '+': alike((a, b) => a + b),
    '-': alike((a, b) => a - b),
    '*': two((a, b) => product(asAmount(a), asAmount(b), 1)),
    '/': two((a, b) => product(asAmount(a), asAmount(b), -1)),
    '^': two((a, b) => power(asAmount(a), asPlain(b))),
    '<': comparison((a, b) => a < b),
    '<=': comparison((a, b) => a <= b),
    '>': comparison((a, b) => a > b),
    '>=': comparison((a, b) => a >= b),
    '=': two(equal),
    '!=': two((a, b) => !equal(a, b)),
    not: one((a) => !asTruth(a)),
    min: alike(Math.min, 20),
    max: alike(Math.max, 20),
    abs: one((a) => ({ ...asAmount(a), value: Math.abs(asAmount(a).value) })),
    sqrt: one((a) => power(asAmount(a), 0.5)),
    ln: one((a) => plain(Math.log(asPlain(a)))),
    exp: one((a) => plain(Math.exp(asPlain(a)))),
    round: alike((a, step) => Math.round(a / step) * step),
    percent: one((a) => share(asPlain(a))),
    signed: one((a) => `${asAmount(a).value > 0 ? '+' : ''}${formatAmount(asAmount(a))}`),
    count: {
      takes: [3, 3],
      of: (n, singular, plural) => `${formatAmount(asAmount(n))} ${asWords(asPlain(n) === 1 ? singular : plural)}`,
    },
  } satisfies Record<string, Callable>),
);
