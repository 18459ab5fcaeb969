/**
 * The formulas of a lesson, as in a spreadsheet: `slowdown('a') < 10 ps and glitch < 20%`. They are read into a tree
 * and never run as code. They have no loops and no variables, and can name only what the lesson service lists.
 */
import { InputError } from '../../engine/circuit/problems';
import { clipped } from '../text/notices';
import { plain, product, unitNamed, type Amount } from './amounts';

export type Formula =
  | { readonly kind: 'constant'; readonly value: Amount | string }
  | { readonly kind: 'call'; readonly name: string; readonly args: readonly Formula[] };

const MAX_CHARACTERS = 1000;
const TOKEN = /\s*((?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|[\p{L}_][\p{L}\d_]*|'[^']*'|"[^"]*"|[<>=!]=|\S)/gu;
const SPELLINGS = new Map(Object.entries({ '−': '-', '×': '*', '·': '*', '≤': '<=', '≥': '>=', '≠': '!=', '==': '=' }));

/** How tightly each operator binds. */
const BINDING = new Map(
  [['or'], ['and'], [], ['<', '<=', '>', '>=', '=', '!='], ['+', '-'], ['*', '/'], [], ['^']].flatMap(
    (operators, level) => operators.map((operator) => [operator, level + 1] as const),
  ),
);
const [NOT, MINUS] = [3, 7];

export function parseFormula(source: string): Formula {
  if (source.length > MAX_CHARACTERS) throw new InputError(`A formula may have at most ${MAX_CHARACTERS} characters.`);
  if (source.trim() === '') throw new InputError('A formula is needed here.');
  const tokens = [...source.replace(/[‘’]/g, "'").matchAll(TOKEN)].map(([, token]) => SPELLINGS.get(token) ?? token);
  let at = 0;

  const fail = (wanted: string): never => {
    const where = at < tokens.length ? `has “${clipped(tokens[at])}” where it needs` : 'ends where it needs';
    throw new InputError(`The formula “${clipped(source.trim())}” ${where} ${wanted}.`);
  };
  const takes = (token: string): boolean => tokens[at] === token && ++at > 0;
  const call = (name: string, ...args: Formula[]): Formula => ({ kind: 'call', name, args });

  function operand(): Formula {
    const token = tokens.at(at) ?? '';
    if (takes('not')) return call('not', expression(NOT));
    if (takes('-')) return call('-', { kind: 'constant', value: plain(0) }, expression(MINUS));
    if (takes('(')) {
      const inner = expression(0);
      return takes(')') ? inner : fail('a closing bracket');
    }
    if (/^\.?\d/.test(token)) {
      const unit = unitNamed(tokens.at(++at) ?? '');
      if (unit) at++;
      return { kind: 'constant', value: product(plain(Number(token)), unit ?? plain(1), 1) };
    }
    if (/^['"]./s.test(token)) return { kind: 'constant', value: tokens[at++].slice(1, -1) };
    if (!/^[\p{L}_]/u.test(token) || BINDING.has(token)) return fail('a value');
    at++;
    return call(token, ...(takes('(') ? restOfArguments() : []));
  }

  function restOfArguments(): Formula[] {
    if (takes(')')) return [];
    const args = [expression(0)];
    while (takes(',')) args.push(expression(0));
    return takes(')') ? args : fail('a comma or a closing bracket');
  }

  function expression(above: number): Formula {
    let left = operand();
    for (let binding; (binding = BINDING.get(tokens[at]) ?? 0) > above;) {
      const operator = tokens[at++];
      left = call(operator, left, expression(operator === '^' ? MINUS : binding));
    }
    return left;
  }

  const formula = expression(0);
  return at < tokens.length ? fail('an operator, a unit or its end') : formula;
}
