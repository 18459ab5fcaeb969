/** An and-inverter graph with structural hashing: the same function of the same signals is built only once. */
import type { Logic } from '../circuit/logic';

/** Twice a node's index, plus one if it is inverted. */
export type Signal = number;

export const FALSE: Signal = 0;
export const TRUE: Signal = 1;

export function not(signal: Signal): Signal {
  return signal ^ 1;
}

/** True where `signal` has this value. */
export function is(signal: Signal, value: boolean): Signal {
  return value ? signal : not(signal);
}

/** More signals than any graph that fits in memory, so that two of them pack into one key. */
const KEY_SPAN = 2 ** 26;

export class Aig {
  /** A node's two operands, or -1 for the constant and for free variables. */
  private readonly lefts: Signal[] = [-1];
  private readonly rights: Signal[] = [-1];
  private readonly built = new Map<number, Signal>();

  get size(): number {
    return this.lefts.length;
  }

  /** Null for a free variable or the constant. */
  operandsOf(node: number): readonly [Signal, Signal] | null {
    return this.lefts[node] < 0 ? null : [this.lefts[node], this.rights[node]];
  }

  /** Extends `values`, which holds 0 or 1 for each node so far, up to and including `last`. */
  evaluate(values: number[], last: number, valueOfFree: (node: number) => boolean): void {
    const { lefts, rights } = this;
    for (let node = values.length; node <= last; node++) {
      const left = lefts[node];
      const right = rights[node];
      values.push(left < 0 ? Number(valueOfFree(node)) : (values[left >> 1] ^ left) & (values[right >> 1] ^ right) & 1);
    }
  }

  variable(): Signal {
    return this.add(-1, -1);
  }

  and(a: Signal, b: Signal): Signal {
    if (a > b) return this.and(b, a);
    if (a === FALSE || a === not(b)) return FALSE;
    if (a === TRUE || a === b) return b;
    const key = a * KEY_SPAN + b;
    const signal = this.built.get(key) ?? this.add(a, b);
    this.built.set(key, signal);
    return signal;
  }

  or(a: Signal, b: Signal): Signal {
    return not(this.and(not(a), not(b)));
  }

  xor(a: Signal, b: Signal): Signal {
    const [x, y] = [a & ~1, b & ~1];
    return this.or(this.and(x, not(y)), this.and(not(x), y)) ^ ((a ^ b) & 1);
  }

  /** `a` where `condition` holds, and `b` elsewhere. */
  choose(condition: Signal, a: Signal, b: Signal): Signal {
    return a === b ? a : this.or(this.and(condition, a), this.and(not(condition), b));
  }

  all(signals: readonly Signal[]): Signal {
    return signals.toSorted((a, b) => a - b).reduce((a, b) => this.and(a, b), TRUE);
  }

  any(signals: readonly Signal[]): Signal {
    return not(this.all(signals.map(not)));
  }

  /** True where no two of the signals are. */
  atMostOne(signals: readonly Signal[]): Signal {
    let [seen, twice] = [FALSE, FALSE];
    for (const signal of signals) [seen, twice] = [this.or(seen, signal), this.or(twice, this.and(seen, signal))];
    return not(twice);
  }

  ofLogic<Input>(logic: Logic<Input>, signalOf: (input: Input) => Signal): Signal {
    if (logic.op === 'constant') return logic.value ? TRUE : FALSE;
    if (logic.op === 'input') return signalOf(logic.input);
    if (logic.op === 'not') return not(this.ofLogic(logic.of, signalOf));
    const operands = logic.of.map((operand) => this.ofLogic(operand, signalOf));
    if (logic.op === 'xor') return operands.reduce((a, b) => this.xor(a, b), FALSE);
    return logic.op === 'and' ? this.all(operands) : this.any(operands);
  }

  private add(left: Signal, right: Signal): Signal {
    this.rights.push(right);
    return 2 * (this.lefts.push(left) - 1);
  }
}
