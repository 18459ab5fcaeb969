/** Expressions as written. */
import { MAX_NESTING, pastLimit } from './limits';
import type { Tokens } from './tokens';

export type Expression =
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'literal'; readonly text: string }
  | Select
  | { readonly kind: 'concat'; readonly parts: readonly Expression[]; readonly times: Expression | null }
  | { readonly kind: 'unary'; readonly op: string; readonly of: Expression }
  | Chain
  | { readonly kind: 'choice'; readonly test: Expression; readonly yes: Expression; readonly no: Expression };

/** A single bit is `[left:left]`. */
export interface Select {
  readonly kind: 'select';
  readonly name: string;
  readonly left: Expression;
  readonly op: string;
  readonly right: Expression;
}

/** Operators of one precedence, from left to right. A long sum is a list, so that it nests no deeper. */
export interface Chain {
  readonly kind: 'chain';
  readonly operands: readonly Expression[];
  readonly ops: readonly string[];
}

const LOOSEST_FIRST = ['||', '&&', '|', '^ ~^ ^~', '&', '== != === !==', '< <= > >=', '<< >>', '+ -', '* / %', '**'];
const PRECEDENCE = new Map(LOOSEST_FIRST.flatMap((ops, level) => ops.split(' ').map((op) => [op, level] as const)));
const UNARY = new Set('~ ! - + & | ^ ~& ~| ~^ ^~'.split(' '));

export function parseExpression(tokens: Tokens, depth = 0): Expression {
  const test = parseChain(tokens, 0, depth);
  if (!tokens.take('?')) return test;
  const yes = parseExpression(tokens, depth + 1);
  tokens.expect(':');
  return { kind: 'choice', test, yes, no: parseExpression(tokens, depth + 1) };
}

function precedenceAt(tokens: Tokens): number {
  return tokens.kind === 'symbol' ? (PRECEDENCE.get(tokens.text) ?? -1) : -1;
}

function parseChain(tokens: Tokens, loosest: number, depth: number): Expression {
  let left = parseOperand(tokens, depth);
  for (let level = precedenceAt(tokens); level >= loosest; level = precedenceAt(tokens)) {
    const operands = [left];
    const ops: string[] = [];
    while (precedenceAt(tokens) === level) {
      ops.push(tokens.next());
      operands.push(parseChain(tokens, level + 1, depth + 1));
    }
    left = { kind: 'chain', operands, ops };
  }
  return left;
}

function parseOperand(tokens: Tokens, depth: number): Expression {
  if (depth > MAX_NESTING) tokens.fail(pastLimit(MAX_NESTING, 'levels in an expression'));
  if (tokens.isName()) return parseReference(tokens, depth);
  if (tokens.kind === 'number' || tokens.kind === 'string') return { kind: 'literal', text: tokens.next() };
  if (UNARY.has(tokens.text)) return { kind: 'unary', op: tokens.next(), of: parseOperand(tokens, depth + 1) };
  if (tokens.take('{')) return parseConcatenation(tokens, depth + 1);
  if (!tokens.take('(')) tokens.expected('a net or a constant');
  const inner = parseExpression(tokens, depth + 1);
  tokens.expect(')');
  return inner;
}

function parseReference(tokens: Tokens, depth: number): Expression {
  const name = tokens.next();
  if (name === '$clog2' && tokens.is('(')) return { kind: 'unary', op: name, of: parseOperand(tokens, depth + 1) };
  if (!tokens.take('[')) return { kind: 'name', name };
  const left = parseExpression(tokens, depth + 1);
  const op = tokens.is(':') || tokens.is('+:') || tokens.is('-:') ? tokens.next() : '';
  const right = op ? parseExpression(tokens, depth + 1) : left;
  tokens.expect(']');
  return { kind: 'select', name, left, op: op || ':', right };
}

function parseConcatenation(tokens: Tokens, depth: number): Expression {
  const parts = [parseExpression(tokens, depth)];
  const times = tokens.is('{') ? parts[0] : null;
  if (times) parts[0] = parseOperand(tokens, depth);
  else while (tokens.take(',')) parts.push(parseExpression(tokens, depth));
  tokens.expect('}');
  return { kind: 'concat', parts, times };
}
