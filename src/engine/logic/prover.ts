/** Asks the SAT solver about an and-inverter graph. Only the nodes that a question reaches become clauses. */
import { type Aig, FALSE, type Signal } from './aig';
import { Sat, type Verdict } from './sat';

export class Prover {
  private readonly sat = new Sat();
  private readonly variables = new Map<number, number>();
  /** The nodes' values in the latest model, as far as they have been asked for. */
  private values: number[] = [];
  calls = 0;

  constructor(readonly aig: Aig) {
    const constant = this.sat.newVariable();
    this.variables.set(FALSE, constant);
    this.sat.addClause([-constant]);
  }

  /** False once a call has been broken off. */
  get usable(): boolean {
    return this.sat.usable;
  }

  /** From here on, at least one of the signals is true. */
  require(...signals: Signal[]): void {
    this.sat.addClause(signals.map((signal) => this.literalOf(signal)));
  }

  /** Whether all the signals can be true at once. `deadline` is a time of `performance.now()`. */
  solve(signals: readonly Signal[] = [], deadline = Infinity): Verdict {
    this.calls++;
    const literals = signals.map((signal) => this.literalOf(signal));
    const verdict = this.sat.solve(literals, deadline);
    if (verdict === 'satisfiable') this.values = [];
    return verdict;
  }

  /** Any signal's value in the latest model. Free variables that no question reached are false. */
  value(signal: Signal): boolean {
    this.aig.evaluate(this.values, signal >> 1, this.valueOfFree);
    return this.values[signal >> 1] !== (signal & 1);
  }

  private readonly valueOfFree = (node: number): boolean => {
    const variable = this.variables.get(node);
    return variable !== undefined && this.sat.value(variable);
  };

  private literalOf(signal: Signal): number {
    const variable = this.variables.get(signal >> 1) ?? this.encode(signal >> 1);
    return signal & 1 ? -variable : variable;
  }

  /** Tseitin's three clauses for each node under `root`, without recursion, as a graph can be very deep. */
  private encode(root: number): number {
    const pending = [root];
    let variable = 0;
    while (pending.length > 0) {
      const node = pending[pending.length - 1];
      const operands = this.aig.operandsOf(node);
      const missing = operands?.find((operand) => !this.variables.has(operand >> 1));
      if (missing !== undefined) {
        pending.push(missing >> 1);
        continue;
      }
      pending.pop();
      variable = this.sat.newVariable();
      this.variables.set(node, variable);
      if (!operands) continue;
      const [a, b] = operands.map((operand) => this.literalOf(operand));
      this.sat.addClause([-variable, a]);
      this.sat.addClause([-variable, b]);
      this.sat.addClause([variable, -a, -b]);
    }
    return variable;
  }
}
