/** Literals, and the whole-number arithmetic of ranges and parameters. */
import type { Expression } from './expression';

export interface Literal {
  /** 0, 1 or x, the most significant first. */
  readonly digits: string;
  /** Null if it is as wide as its use needs. */
  readonly size: number | null;
  /** The digit that widens it. */
  readonly fill: string;
}

const BITS_PER_DIGIT: Readonly<Record<string, number>> = { b: 1, o: 3, h: 4 };
const LONGEST_DECIMAL = 1000;

/** Null for a string, a real number or a digit outside its base. */
export function readLiteral(written: string): Literal | null {
  const text = written.toLowerCase().replace(/[_\s]/g, '').replace(/[z?]/g, 'x');
  if (/^'[01x]$/.test(text)) return { digits: text[1], size: null, fill: text[1] };
  const match = /^(?:(\d*)'s?([bodh]))?([\da-fx]+)$/.exec(text);
  const digits = match && binaryOf(match[3], match.at(2) ?? 'd');
  if (!match || !digits) return null;
  const size = match[1] ? Number(match[1]) : null;
  if (size === 0) return null;
  return {
    digits: size ? digits.slice(-size) : digits.replace(/^0+(?=[01])/, ''),
    size,
    fill: digits[0] === 'x' ? 'x' : '0',
  };
}

function binaryOf(digits: string, base: string): string | null {
  if (base === 'd' && digits === 'x') return 'x';
  if (base === 'd') return digits.length <= LONGEST_DECIMAL && /^\d+$/.test(digits) ? BigInt(digits).toString(2) : null;
  const width = BITS_PER_DIGIT[base];
  const binary = Array.from(digits, (digit) =>
    digit === 'x' ? 'x'.repeat(width) : parseInt(digit, 16).toString(2).padStart(width, '0'),
  ).join('');
  return binary.length === digits.length * width ? binary : null;
}

const OPERATIONS: Readonly<Partial<Record<string, (a: number, b: number) => number | boolean>>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => Math.trunc(a / b),
  '%': (a, b) => a % b,
  '**': (a, b) => a ** b,
  '<<': (a, b) => a * 2 ** b,
  '>>': (a, b) => Math.floor(a / 2 ** b),
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
};

/** Null unless the expression is a known whole number. */
export function integerOf(expression: Expression, parameter: (name: string) => number | null): number | null {
  const value = attempt(expression, (operand) => integerOf(operand, parameter), parameter);
  return Number.isSafeInteger(value) ? value : null;
}

function attempt(
  expression: Expression,
  valueOf: (operand: Expression) => number | null,
  parameter: (name: string) => number | null,
): number | null {
  switch (expression.kind) {
    case 'name':
      return parameter(expression.name);
    case 'literal':
      return Number(
        /^\d+$/.test(expression.text) ? expression.text : `0b${readLiteral(expression.text)?.digits ?? ''}`,
      );
    case 'unary': {
      const value = valueOf(expression.of);
      if (value === null) return null;
      if (expression.op === '$clog2') return Math.ceil(Math.log2(Math.max(value, 1)));
      return apply(expression.op, 0, value);
    }
    case 'chain':
      return expression.operands.map(valueOf).reduce((a, b, i) => apply(expression.ops[i - 1], a, b));
    case 'choice': {
      const test = valueOf(expression.test);
      return test === null ? null : valueOf(test ? expression.yes : expression.no);
    }
    default:
      return null;
  }
}

function apply(op: string, a: number | null, b: number | null): number | null {
  const operation = OPERATIONS[op];
  return operation && a !== null && b !== null ? Number(operation(a, b)) : null;
}
