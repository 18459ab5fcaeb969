/** A SPICE file's statements: comments dropped, continuation lines joined, and words parted from `key=value` pairs. */
import { InputError } from '../../../engine/circuit/problems';
import type { SourceFile } from '../../scenario/scenario';
import { clipped } from '../../text/notices';

export interface Statement {
  readonly file: string;
  readonly line: number;
  /** In lower case, as SPICE has no other. */
  readonly text: string;
}

export interface Fields {
  readonly words: readonly string[];
  /** Expressions, not yet worked out. */
  readonly values: ReadonlyMap<string, string>;
}

const MAX_LINES = 5_000_000;
const LONGEST_STATEMENT = 100_000;
const [GREEK_MU, MICRO] = ['\u03bc', '\u00b5'];
/** The nodes of a subcircuit or an element may stand in brackets. */
const BRACKETED_NODES = /^(\.subckt\s+[^\s(]+\s*|[^.\s]\S*\s+)\(((?:[^()]|\([^()]*\))*)\)/;

export function overLimit(limit: number, what: string, place: { file: string; line: number }): InputError {
  return new InputError(`This is over the limit of ${limit.toLocaleString('en')} ${what}.`, place);
}

export function* statementsOf({ name: file, text }: SourceFile): Generator<Statement> {
  let open: { file: string; line: number; text: string } | null = null;
  let continues = false;
  for (let [at, line] = [0, 1]; at < text.length; line++) {
    if (line > MAX_LINES) throw overLimit(MAX_LINES, 'lines', { file, line });
    const next = text.indexOf('\n', at);
    const raw = text.slice(at, next < 0 ? undefined : next).trim();
    at = next < 0 ? text.length : next + 1;
    // Extractors call unnamed nets $1, $2 and so on. After any other dollar comes a remark.
    const remark = raw.search(/^\*|;|(^|\s)(\$(?!\d)|\/\/)/);
    const content = (remark < 0 ? raw : raw.slice(0, remark)).toLowerCase().replaceAll(GREEK_MU, MICRO);
    if (content === '') continue;
    const joins: boolean = continues || content.startsWith('+');
    continues = content.endsWith('\\\\');
    const piece = content.slice(content.startsWith('+') ? 1 : 0, continues ? -2 : undefined);
    if (open && joins) open.text += ` ${piece}`;
    else {
      if (open) yield open;
      open = { file, line, text: piece };
    }
    if (open.text.length > LONGEST_STATEMENT) throw overLimit(LONGEST_STATEMENT, 'characters in a statement', open);
  }
  if (open) yield open;
}

export function keywordOf({ text }: Statement): string {
  return text.split(/\s/, 1)[0];
}

export function fieldsOf(statement: Statement): Fields {
  const text = statement.text.startsWith('.model') ? unbracketed(statement.text) : statement.text;
  // Every second piece is a key, and the piece after it is its value.
  const [head, ...pairs] = text.split(/(?<=[\s,])([a-z_]\w*)\s*=(?!=)/);
  const values = new Map<string, string>();
  for (let k = 0; k < pairs.length; k += 2) {
    const value = pairs[k + 1].trim().replace(/,$/, '');
    if (value === '') throw new InputError(`${clipped(pairs[k])} has no value.`, statement);
    values.set(pairs[k], value);
  }
  const words = head.replace(BRACKETED_NODES, '$1 $2 ').match(/\{[^{}]*\}|'[^']*'|[^\s,]+/g) ?? [];
  return { words: words.filter((word) => word !== '/' && word !== 'params:'), values };
}

/** A model's parameters may stand in brackets. */
function unbracketed(text: string): string {
  const head = /^\S+\s+[^\s(]+\s+\w+\s*\(/.exec(text)?.[0];
  return head ? `${head.slice(0, -1)} ${text.slice(head.length).replace(/\)$/, '')}` : text;
}
