/** One use of a module: its parameters' values and its signals' wires. */
import { clipped } from '../text/notices';
import { integerOf, readLiteral, type Literal } from './constants';
import type { Expression, Select } from './expression';
import { MAX_BUS_WIDTH, pastLimit } from './limits';
import type { Connection, Module, Range } from './module';
import { OPEN, type Pin, type Wiring } from './wiring';

/** Wires, the most significant first. */
export type Bits = readonly number[];

/** By name or by position. Null is a value that is not a whole number. */
export type Overrides = ReadonlyMap<string | number, number | null>;

interface Bus {
  readonly bits: Bits;
  readonly indices: readonly number[] | null;
}

export class Scope {
  private readonly parameters = new Map<string, { value: number | null; size: number | null }>();
  private readonly buses = new Map<string, Bus>();
  /** The pins that each list of connections has given. Thousands of fill cells have one list. */
  readonly plainPins = new Map<readonly Connection[], readonly Pin[]>();
  private unnamed = 0;

  constructor(
    readonly wiring: Wiring,
    readonly module: Module,
    /** Starts every name inside: '' or 'core/alu/'. */
    readonly prefix: string,
    overrides: Overrides,
  ) {
    let position = 0;
    for (const { name, value, range, local } of module.parameters) {
      const key = local ? undefined : [position++, name].find((candidate) => overrides.has(candidate));
      const written = value.kind === 'literal' ? (readLiteral(value.text)?.size ?? null) : null;
      this.parameters.set(name, {
        value: key === undefined ? this.valueOf(value) : (overrides.get(key) ?? null),
        size: range ? this.indicesOf(range).length : key === undefined ? written : null,
      });
    }
    wiring.countBits(module.parameters.length);
  }

  /** Inputs come first, then other ports, so that a net goes by the name that the outside knows. */
  declareSignals(): void {
    const { module, wiring, prefix } = this;
    for (const direction of ['input', 'inout', 'output', null]) {
      module.signals.forEach((signal, name) => {
        if (signal.direction !== direction) return;
        wiring.line = signal.line;
        const indices = signal.range && this.indicesOf(signal.range);
        const names = indices?.map((index) => `${prefix}${name}[${index}]`) ?? [prefix + name];
        this.buses.set(name, { indices, bits: names.map((bit) => wiring.addWire(bit, signal.supply)) });
      });
    }
  }

  valueOf(expression: Expression): number | null {
    return integerOf(expression, (name) => this.parameters.get(name)?.value ?? null);
  }

  integer(expression: Expression): number {
    return this.valueOf(expression) ?? this.wiring.fail('An index or a count must be a constant whole number.');
  }

  /** From left to right. */
  indicesOf([left, right]: Range): number[] {
    return this.span(this.integer(left), this.integer(right));
  }

  checkWidth(width: number): number {
    if (width > MAX_BUS_WIDTH) this.wiring.fail(pastLimit(MAX_BUS_WIDTH, 'bits in a bus'));
    return width;
  }

  /** For a gate that the text does not name. */
  freshName(cell: string): string {
    return `$${cell}${++this.unnamed}`;
  }

  /** Null unless the expression is a literal or a parameter. */
  literalOf(expression: Expression): Literal | null {
    if (expression.kind === 'literal') {
      return readLiteral(expression.text) ?? this.wiring.fail(`${clipped(expression.text)} is not a constant of bits.`);
    }
    const parameter = expression.kind === 'name' ? this.parameters.get(expression.name) : undefined;
    if (!parameter) return null;
    const { value, size } = parameter;
    if (value === null) this.wiring.fail('A parameter that drives a net must be a whole number.');
    const digits = BigInt.asUintN(64, BigInt(value)).toString(2);
    return { digits: size ? digits.slice(-size) : digits, size, fill: value < 0 ? '1' : '0' };
  }

  declared(name: string): Bits | undefined {
    return this.buses.get(name)?.bits;
  }

  /** A name that was never declared is a one-bit wire. */
  signal(name: string): Bits {
    const known = this.declared(name);
    if (known) return known;
    const bits = [this.wiring.addWire(this.prefix + name)];
    this.buses.set(name, { bits, indices: null });
    return bits;
  }

  select({ name, left, op, right }: Select): Bits {
    const bus = this.buses.get(name);
    const indices = bus?.indices;
    if (!bus || !indices) return this.wiring.fail(`${clipped(name)} is not declared as a bus.`);
    const [first, last] = [indices[0], indices[indices.length - 1]];
    let [from, to] = [this.integer(left), this.integer(right)];
    if (op !== ':') {
      if (to < 1) this.wiring.fail('A part of a bus must have at least one bit.');
      to = op === '+:' ? from + to - 1 : from - to + 1;
      if ((to - from) * (last - first) < 0) [from, to] = [to, from];
    }
    const [start, end] = [from, to].map((index) => (first < last ? index - first : first - index));
    if (start < 0 || end >= indices.length || start > end) {
      const part = from === to ? `${from}` : `${from}:${to}`;
      this.wiring.fail(`${clipped(name)} is declared [${first}:${last}], so it has no [${part}].`);
    }
    return bus.bits.slice(start, end + 1);
  }

  constantBits(digits: string): Bits {
    return Array.from(digits, (digit) => (digit === 'x' ? OPEN : this.wiring.addWire(null, digit === '1')));
  }

  private span(from: number, to: number): number[] {
    const length = this.checkWidth(Math.abs(to - from) + 1);
    return Array.from({ length }, (_, i) => (from < to ? from + i : from - i));
  }
}
