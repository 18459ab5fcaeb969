/** Statements that place cells, modules and gate primitives. */
import { parseExpression, type Expression } from './expression';
import type { Connection, Module, Range } from './module';
import type { Tokens } from './tokens';

const PRIMITIVES = new Set('and nand or nor xor xnor buf not bufif0 bufif1 notif0 notif1'.split(' '));
const STRENGTH = /^(?:supply|strong|pull|weak|highz)[01]$/;
const NONE: readonly Connection[] = [];

/** After its first dot, a list as flows write it: `.A(n1), .B(bus[2]), .Y(\\a.b ))`. */
const PLAIN_PIN = String.raw`[a-z_]\w*\((?:[a-z_][\w$]*(?:\[\d+\])?|\\[!-~]+ )\)`;
const PLAIN_LIST = new RegExp(String.raw`${PLAIN_PIN}(?:,\s*\.${PLAIN_PIN}){0,200}\s*\)`, 'iy');

export function parseInstances(tokens: Tokens, { instances, plainLists }: Module): void {
  const primitive = PRIMITIVES.has(tokens.word());
  let { line } = tokens;
  const cell = tokens.isName()
    ? tokens.shared(tokens.next())
    : tokens.expected('a declaration, an assign or an instance');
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
    const connections = parsePlainList(tokens, plainLists) ?? parseConnections(tokens);
    instances.push({ cell, primitive, name, range, overrides, connections, line });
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

/** A short cut for nearly all of a routed netlist, where thousands of fill cells share one list. */
function parsePlainList(tokens: Tokens, known: Module['plainLists']): readonly Connection[] | null {
  const text = tokens.is('.') ? tokens.takeText(PLAIN_LIST) : null;
  if (text === null) return null;
  const shared = known.get(text);
  if (shared) return shared;
  const connections: Connection[] = [];
  for (let open = text.indexOf('('), start = 0; open >= 0; open = start > 0 ? text.indexOf('(', start) : -1) {
    // An escaped name may hold brackets, and ends with a space.
    const close = text[open + 1] === '\\' ? text.indexOf(' ', open) + 1 : text.indexOf(')', open);
    connections.push({ name: text.slice(start, open), value: plainValue(text, open + 1, close) });
    start = text.indexOf('.', close) + 1;
  }
  known.set(text, connections);
  return connections;
}

function plainValue(text: string, start: number, end: number): Expression {
  if (text[start] === '\\') return { kind: 'name', name: text.slice(start + 1, end - 1) };
  if (text[end - 1] !== ']') return { kind: 'name', name: text.slice(start, end) };
  const open = text.indexOf('[', start);
  const bit = { kind: 'literal', text: text.slice(open + 1, end - 1) } as const;
  return { kind: 'select', name: text.slice(start, open), left: bit, op: ':', right: bit };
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
