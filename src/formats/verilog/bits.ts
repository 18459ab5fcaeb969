/** Expressions as wires. Bitwise operators become gate primitives. */
import type { Chain, Expression } from './expression';
import type { Bits, Scope } from './scope';

const GATES = new Map([
  ['&', 'and'],
  ['|', 'or'],
  ['^', 'xor'],
  ['~&', 'nand'],
  ['~|', 'nor'],
  ['~^', 'xnor'],
  ['^~', 'xnor'],
  ['!', 'nor'],
  ['&&', 'and'],
  ['||', 'or'],
]);
const INTEGER_BITS = 32;

/** Constants and operands are widened to `width`, as Verilog does before it applies an operator. */
export function bitsOf(scope: Scope, expression: Expression, width = 1): Bits {
  const bits = evaluate(scope, expression, width);
  scope.wiring.countBits(bits.length);
  return bits;
}

/** Cut on the left, or filled there with zeros. */
export function resized(scope: Scope, bits: Bits, width: number): Bits {
  if (bits.length >= width) return bits.slice(bits.length - width);
  return [...scope.constantBits('0'.repeat(width - bits.length)), ...bits];
}

/** Whether it is made of nets alone, and so can be assigned to. */
export function isWiring(expression: Expression): boolean {
  if (expression.kind === 'concat') return !expression.times && expression.parts.every(isWiring);
  return expression.kind === 'name' || expression.kind === 'select';
}

function evaluate(scope: Scope, expression: Expression, width: number): Bits {
  const literal = scope.literalOf(expression);
  if (literal) {
    const own = literal.digits.padStart(scope.checkWidth(literal.size ?? width), literal.fill);
    return scope.constantBits(own.padStart(width, '0'));
  }
  switch (expression.kind) {
    case 'name':
      return scope.signal(expression.name);
    case 'select':
      return scope.select(expression);
    case 'concat':
      return concatenate(scope, expression.parts, expression.times ? scope.integer(expression.times) : 1);
    case 'unary':
      return applyUnary(scope, expression.op, expression.of, width);
    case 'chain':
      return applyChain(scope, expression, width);
    case 'choice': {
      const test = truthOf(scope, expression.test);
      const inverse = gate(scope, 'not', [test]);
      const [yes, no] = aligned(scope, [expression.yes, expression.no], width);
      return yes.map((bit, i) =>
        gate(scope, 'or', [gate(scope, 'and', [test, bit]), gate(scope, 'and', [inverse, no[i]])]),
      );
    }
    default:
      return [];
  }
}

function concatenate(scope: Scope, parts: readonly Expression[], times: number): Bits {
  if (times < 0) scope.wiring.fail('A replication count cannot be negative.');
  let width = 0;
  const once = parts.flatMap((part) => {
    const bits = bitsOf(scope, part, scope.literalOf(part)?.size === null ? INTEGER_BITS : 1);
    scope.checkWidth((width += bits.length) * Math.max(times, 1));
    return bits;
  });
  return times === 1 ? once : Array.from({ length: width * times }, (_, i) => once[i % width]);
}

function applyUnary(scope: Scope, op: string, operand: Expression, width: number): Bits {
  if (op === '~') return aligned(scope, [operand], width)[0].map((bit) => gate(scope, 'not', [bit]));
  const cell = gateFor(scope, op);
  const bits = bitsOf(scope, operand);
  return [gate(scope, op === '!' && bits.length === 1 ? 'not' : cell, bits)];
}

function applyChain(scope: Scope, { operands, ops }: Chain, width: number): Bits {
  const cells = ops.map((op) => gateFor(scope, op));
  if (ops[0] === '&&' || ops[0] === '||')
    return [
      gate(
        scope,
        cells[0],
        operands.map((operand) => truthOf(scope, operand)),
      ),
    ];
  const inversions = cells.filter((cell) => cell === 'xnor').length;
  const cell = inversions === 0 ? cells[0] : inversions % 2 === 1 ? 'xnor' : 'xor';
  const inputs = aligned(scope, operands, width);
  return inputs[0].map((_, i) =>
    gate(
      scope,
      cell,
      inputs.map((bits) => bits[i]),
    ),
  );
}

function aligned(scope: Scope, operands: readonly Expression[], width: number): Bits[] {
  const all = operands.map((operand) => bitsOf(scope, operand, width));
  const widest = all.reduce((most, bits) => Math.max(most, bits.length), width);
  return all.map((bits) => resized(scope, bits, widest));
}

function truthOf(scope: Scope, expression: Expression): number {
  const bits = bitsOf(scope, expression);
  return bits.length === 1 ? bits[0] : gate(scope, 'or', bits);
}

function gateFor(scope: Scope, op: string): string {
  return GATES.get(op) ?? scope.wiring.fail(`"${op}" is not a gate. Open the netlist that synthesis writes.`);
}

function gate(scope: Scope, cell: string, inputs: Bits): number {
  return scope.wiring.addOperator(scope.prefix + scope.freshName(cell), cell, inputs);
}
