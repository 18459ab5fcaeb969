/** The values that follow directly, forwards and backwards, from some assumed ones. Quick, but it misses some. */
import { not, TRUE, type Aig, type Signal } from '../aig';

export class Implications {
  /** By signal: 1 if it is known to be true. */
  private readonly known: Uint8Array;
  private readonly trail: Signal[] = [];
  /** By node: the and-gates that it is part of, each as its output and its two operands. */
  private readonly gates: Signal[][];

  constructor(aig: Aig) {
    this.known = new Uint8Array(2 * aig.size);
    this.known[TRUE] = 1;
    this.gates = Array.from({ length: aig.size }, () => []);
    for (let node = 0; node < aig.size; node++) {
      const operands = aig.operandsOf(node);
      if (!operands) continue;
      for (const signal of [2 * node, ...operands]) this.gates[signal >> 1].push(2 * node, ...operands);
    }
  }

  get mark(): number {
    return this.trail.length;
  }

  holds(signal: Signal): boolean {
    return this.known[signal] === 1;
  }

  /** False on a conflict, after which the caller must undo. */
  assume(signal: Signal): boolean {
    const { known, trail } = this;
    let next = trail.length;
    if (!this.set(signal)) return false;
    for (; next < trail.length; next++) {
      const gates = this.gates[trail[next] >> 1];
      for (let k = 0; k < gates.length; k += 3) {
        const [out, a, b] = [gates[k], gates[k + 1], gates[k + 2]];
        if (known[out] && !(this.set(a) && this.set(b))) return false;
        if ((known[not(a)] || known[not(b)]) && !this.set(not(out))) return false;
        if (known[a] && known[b] && !this.set(out)) return false;
        if (known[not(out)] && known[a]) this.set(not(b));
        if (known[not(out)] && known[b]) this.set(not(a));
      }
    }
    return true;
  }

  undoTo(mark: number): void {
    for (let k = mark; k < this.trail.length; k++) this.known[this.trail[k]] = 0;
    this.trail.length = mark;
  }

  private set(signal: Signal): boolean {
    if (this.known[not(signal)]) return false;
    if (!this.known[signal]) this.trail.push(signal);
    this.known[signal] = 1;
    return true;
  }
}
