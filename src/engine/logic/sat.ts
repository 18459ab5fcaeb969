/** A typed wrapper of MiniSat. It is large, so reach it only from modules that load on demand. */
import instantiate, { type MiniSat } from 'logic-solver/minisat.js';

/** `unknown`: the time or the memory ran out. If that broke off a call, the solver is spent and answers nothing else. */
export type Verdict = 'satisfiable' | 'unsatisfiable' | 'unknown';

/** MiniSat's heap cannot grow. This many literals leave it room for the clauses that it learns. */
const MAX_LITERALS = 1_200_000;

class OutOfTime extends Error {}

/**
 * MiniSat has no time limit, but it takes a power at each restart, every few hundred conflicts, with the
 * `Math.pow` that it found when it was made. Lending it another one is the only way to get a word in.
 * The price is that it runs as plain JavaScript and not as asm.js.
 */
function instantiateWith(onRestart: () => void): MiniSat {
  const { pow } = Math;
  Math.pow = (base, exponent) => (onRestart(), base ** exponent);
  try {
    return instantiate();
  } finally {
    Math.pow = pow;
  }
}

/** Variables count from 1, and a literal is a variable or its negative. */
export class Sat {
  private readonly native = instantiateWith(() => {
    if (performance.now() > this.deadline) throw new OutOfTime();
  });
  private deadline = Infinity;
  private variables = 0;
  private literals = 0;
  private spent = false;
  /** Room in MiniSat's heap for one clause, in words. */
  private buffer = { start: 0, length: 0 };
  private model = new Int8Array(0);

  constructor() {
    this.native._createTheSolver();
  }

  get usable(): boolean {
    return !this.spent;
  }

  newVariable(): number {
    return ++this.variables;
  }

  addClause(literals: readonly number[]): void {
    this.literals += literals.length;
    this.spent ||= this.literals > MAX_LITERALS;
    this.attempt(() => {
      const { native } = this;
      if (literals.length >= this.buffer.length) {
        const length = 2 * (literals.length + 1);
        this.buffer = { start: native._malloc(4 * length) / 4, length };
      }
      native.HEAP32.set(literals, this.buffer.start);
      native.HEAP32[this.buffer.start + literals.length] = 0;
      native._addClause(4 * this.buffer.start);
    });
  }

  /** The assumptions hold for this call alone. `deadline` is a time of `performance.now()`. */
  solve(assumptions: readonly number[] = [], deadline = Infinity): Verdict {
    if (performance.now() > deadline) return 'unknown';
    // MiniSat's interface takes one assumption, so a new variable stands for them all.
    const all = this.newVariable();
    for (const literal of assumptions) this.addClause([-all, literal]);
    this.deadline = deadline;
    let verdict: Verdict = 'unknown';
    this.attempt(() => {
      this.native._ensureVar(all);
      verdict = this.native._solveAssuming(all) ? 'satisfiable' : 'unsatisfiable';
      if (verdict !== 'satisfiable') return;
      const start = this.native._getSolution();
      this.model = this.native.HEAP8.slice(start, start + all);
    });
    this.addClause([-all]);
    return verdict;
  }

  /** In the latest model found. A variable made since then is false. */
  value(literal: number): boolean {
    return (this.model[Math.abs(literal) - 1] === 0) === literal > 0;
  }

  private attempt(call: () => void): void {
    if (this.spent) return;
    try {
      call();
    } catch (thrown) {
      // Emscripten aborts with a string when the heap is full.
      if (thrown instanceof Error && !(thrown instanceof OutOfTime)) throw thrown;
      this.spent = true;
    }
  }
}
