/** Statements that place cells, modules and gate primitives. */
import { parseExpression } from './expression';
import type { Connection, Instantiation, Range } from './module';
import type { Tokens } from './tokens';

const PRIMITIVES = new Set('and nand or nor xor xnor buf not bufif0 bufif1 notif0 notif1'.split(' '));
const STRENGTH = /^(?:supply|strong|pull|weak|highz)[01]$/;
const NONE: readonly Connection[] = [];

export function parseInstances(tokens: Tokens, instances: Instantiation[]): void {
  const primitive = PRIMITIVES.has(tokens.word());
  let { line } = tokens;
  const cell = tokens.isName() ? tokens.next() : tokens.expected('a declaration, an assign or an instance');
  // Only what follows a bracket tells a drive strength from the terminals of a gate with no name.
  let opened = tokens.take('(');
  if (opened && STRENGTH.test(tokens.word())) {
    tokens.skipPast(')');
    opened = false;
  }
  let overrides = NONE;
  if (primitive) skipDelay(tokens);
  else if (tokens.take('#')) {
    overrides = tokens.take('(')
      ? parseConnections(tokens)
      : [{ name: null, value: { kind: 'literal', text: tokens.next() } }];
  }
  for (;;) {
    const name = !opened && tokens.isName() ? tokens.next() : null;
    const range = opened ? null : parseRange(tokens);
    if (!opened) tokens.expect('(');
    instances.push({ cell, primitive, name, range, overrides, connections: parseConnections(tokens), line });
    if (!tokens.take(',')) return;
    opened = false;
    line = tokens.line;
  }
}

export function parseRange(tokens: Tokens): Range | null {
  if (!tokens.take('[')) return null;
  const left = parseExpression(tokens);
  tokens.expect(':');
  const right = parseExpression(tokens);
  tokens.expect(']');
  return [left, right];
}

export function skipDelay(tokens: Tokens): void {
  if (!tokens.take('#')) return;
  if (tokens.take('(')) return tokens.skipPast(')');
  tokens.next();
  if (/^[munpf]s$/.test(tokens.word())) tokens.next();
}

/** From just past the opening bracket. */
function parseConnections(tokens: Tokens): readonly Connection[] {
  if (tokens.take(')')) return NONE;
  const connections: Connection[] = [];
  do {
    if (tokens.take('.')) connections.push(parseNamed(tokens));
    else connections.push({ name: null, value: tokens.is(',') || tokens.is(')') ? null : parseExpression(tokens) });
  } while (tokens.take(','));
  tokens.expect(')');
  return connections;
}

function parseNamed(tokens: Tokens): Connection {
  const name = tokens.name();
  if (!tokens.take('(')) return { name, value: { kind: 'name', name } };
  const value = tokens.is(')') ? null : parseExpression(tokens);
  tokens.expect(')');
  return { name, value };
}
