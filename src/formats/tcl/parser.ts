/** Splits Tcl into commands, words and substitutions. */
import { MAX_NESTING, TclError, TOO_DEEP } from './limits';

export type Part =
  string | { readonly variable: string; readonly index: readonly Part[] | null } | { readonly script: Script };

export interface Word {
  readonly parts: readonly Part[];
  readonly line: number;
  readonly expand: boolean;
  /** What stood between its braces, with continuations intact so that a body's lines can be counted. */
  readonly braced: string | null;
}

export type Script = readonly (readonly Word[])[];

export class ParseError extends TclError {
  constructor(
    message: string,
    readonly line: number,
  ) {
    super(message);
  }
}

const ESCAPES = new Map(Object.entries({ a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' }));
const ESCAPE = /\\(?:\n[ \t]*|x([\da-fA-F]{1,2})|u([\da-fA-F]{1,4})|([0-7]{1,3})|([^]))/y;
const VARIABLE = /\$(?:\{([^}]*)\}|([\w:]+))/y;
const BLANKS = ' \t\r\f\v';

/** The value of the backslash sequence at `at`, and its length. */
export function escapeAt(text: string, at: number): [string, number] {
  ESCAPE.lastIndex = at;
  const match = ESCAPE.exec(text);
  if (!match) return ['\\', 1];
  const [{ length }, byte, unicode, octal, other] = match;
  if (other) return [ESCAPES.get(other) ?? other, length];
  if (octal) return [String.fromCharCode(parseInt(octal, 8)), length];
  return [byte || unicode ? String.fromCharCode(parseInt(byte || unicode, 16)) : ' ', length];
}

/** Where the brace at `open` closes, or -1. */
export function closingBrace(text: string, open: number): number {
  for (let at = open, depth = 0; at < text.length; at++) {
    if (text[at] === '\\') at++;
    else if (text[at] === '{') depth++;
    else if (text[at] === '}' && --depth === 0) return at;
  }
  return -1;
}

export class Parser {
  at = 0;
  private counted = 0;
  private depth = 0;

  constructor(
    readonly text: string,
    private countedLine: number,
  ) {}

  /** The next command's words, or null at the end of the script. */
  command(nested = false): Word[] | null {
    const words: Word[] = [];
    const ends = nested ? `${BLANKS}\n;]` : `${BLANKS}\n;`;
    while (this.at < this.text.length) {
      const next = this.text[this.at];
      if (next === ']' && nested) break;
      if (next === '\n' || next === ';') {
        if (words.length > 0) break;
        this.at++;
      } else if (BLANKS.includes(next)) this.at++;
      else if (this.atContinuation()) this.at += 2;
      else if (next === '#' && words.length === 0) this.skipComment();
      else words.push(this.word(ends));
    }
    return words.length > 0 ? words : null;
  }

  script(nested = false): Script {
    const commands: Word[][] = [];
    for (let words = this.command(nested); words; words = this.command(nested)) commands.push(words);
    return commands;
  }

  braces(): string {
    const close = closingBrace(this.text, this.at);
    if (close < 0) throw new ParseError('This { is never closed.', this.line());
    const inside = this.text.slice(this.at + 1, close);
    this.at = close + 1;
    return inside;
  }

  quotes(): Part[] {
    return this.enclosed('"', () => this.parts('"', false));
  }

  /** What the `$` or `[` at hand begins. */
  substitution(): Part {
    if (this.text[this.at] === '[') return { script: this.enclosed(']', () => this.script(true)) };
    VARIABLE.lastIndex = this.at;
    const match = VARIABLE.exec(this.text);
    if (match?.[1] !== undefined) {
      this.at += match[0].length;
      return { variable: match[1], index: null };
    }
    const variable = match?.[2].split(/(?<!:):(?!:)/, 1)[0] ?? '';
    this.at += 1 + variable.length;
    if (variable === '') return '$';
    return { variable, index: this.text[this.at] === '(' ? this.enclosed(')', () => this.parts(')', false)) : null };
  }

  /** Text with substitutions, up to any of the characters in `ends`. */
  parts(ends: string, bare: boolean): Part[] {
    const parts: Part[] = [];
    let from = this.at;
    while (this.at < this.text.length) {
      const next = this.text[this.at];
      if (ends.includes(next) || (bare && this.atContinuation())) break;
      if (next !== '\\' && next !== '$' && next !== '[') {
        this.at++;
        continue;
      }
      if (this.at > from) parts.push(this.text.slice(from, this.at));
      if (next === '\\') {
        const [value, length] = escapeAt(this.text, this.at);
        parts.push(value);
        this.at += length;
      } else parts.push(this.substitution());
      from = this.at;
    }
    if (this.at > from) parts.push(this.text.slice(from, this.at));
    return parts;
  }

  private word(ends: string): Word {
    const line = this.line();
    const expand = this.text.startsWith('{*}', this.at) && !ends.includes(this.text[this.at + 3] ?? ' ');
    if (expand) this.at += 3;
    const first = this.text[this.at];
    if (first !== '{' && first !== '"') return { parts: this.parts(ends, true), line, expand, braced: null };
    const braced = first === '{' ? this.braces() : null;
    const parts = braced === null ? this.quotes() : [joinContinuations(braced)];
    if (!ends.includes(this.text[this.at] ?? ' ') && !this.atContinuation())
      throw new ParseError(`Expected a space after the closing ${braced === null ? 'quote' : 'brace'}.`, this.line());
    return { parts, line, expand, braced };
  }

  private enclosed<T>(close: string, read: () => T): T {
    const line = this.line();
    const open = this.text[this.at++];
    if (++this.depth > MAX_NESTING) throw new ParseError(TOO_DEEP, line);
    const inside = read();
    this.depth--;
    if (this.text[this.at++] !== close) throw new ParseError(`This ${open} is never closed.`, line);
    return inside;
  }

  private skipComment(): void {
    while (this.at < this.text.length && this.text[this.at] !== '\n') this.at += this.text[this.at] === '\\' ? 2 : 1;
  }

  private atContinuation(): boolean {
    return this.text[this.at] === '\\' && this.text[this.at + 1] === '\n';
  }

  private line(): number {
    for (; this.counted < this.at; this.counted++) if (this.text[this.counted] === '\n') this.countedLine++;
    return this.countedLine;
  }
}

function joinContinuations(text: string): string {
  return text.replace(/\\(?:\\|\n[ \t]*)/g, (match) => (match === '\\\\' ? match : ' '));
}
