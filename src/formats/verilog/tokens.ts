/** The tokens that the parser sees, after macros and conditional text. */
import { InputError } from '../../engine/circuit/problems';
import type { SourceFile } from '../scenario/scenario';
import { clipped, type NoticeGroups } from '../text/notices';
import { MAX_MACRO_TEXT, MAX_NESTING, pastLimit } from './limits';
import { Scanner, type TokenKind } from './scanner';

const HARMLESS_LINES = new Set(
  'timescale default_nettype line pragma begin_keywords unconnected_drive default_decay_time default_trireg_strength'.split(
    ' ',
  ),
);
const HARMLESS_WORDS =
  /^(?:(?:end)?celldefine|resetall|end_keywords|nounconnected_drive|delay_mode_\w+|(?:no)?suppress_faults|\w+_portfaults)$/;

const SHOUTED = /^(?:(?:end)?module|input|output|inout|wire|assign|supply[01])$/i;

export class Tokens {
  kind: TokenKind = 'end';
  text = '';
  line = 1;
  /** Stays set if stepping on fails, after which nothing more can be read. */
  broken = false;
  readonly file: string;
  private scanner: Scanner;
  /** Where each macro being read was used. */
  private readonly callers: Scanner[] = [];
  private readonly conditions: { active: boolean; settled: boolean; line: number }[] = [];
  private readonly words = new Map<string, string>();
  private active = true;
  private macroText = 0;

  constructor(
    { name, text }: SourceFile,
    private readonly macros: Map<string, string>,
    private readonly notices: NoticeGroups,
  ) {
    this.file = name;
    this.scanner = new Scanner(name, text);
    this.next();
  }

  /** Steps on, and returns the token that it leaves. */
  next(): string {
    const left = this.text;
    this.broken = true;
    for (;;) {
      const { scanner } = this;
      scanner.next();
      this.line = scanner.line;
      if (scanner.kind === 'directive') this.obey(scanner.token);
      else if (scanner.kind === 'end' && this.callers.length > 0) this.scanner = this.callers.pop() ?? scanner;
      else if (this.active || scanner.kind === 'end') break;
    }
    this.kind = this.scanner.kind;
    this.text = this.scanner.token;
    if (this.kind === 'end' && this.conditions.length > 0) {
      this.fail('This `ifdef has no `endif. Is the file cut off?', this.conditions[0].line);
    }
    this.broken = false;
    return left;
  }

  /** The raw text after this token, if a sticky pattern matches it. Reading goes on from its end. */
  takeText(pattern: RegExp): string | null {
    const text = this.scanner.takeText(pattern);
    if (text !== null) this.next();
    return text;
  }

  /** One string for all uses of a word, such as a cell's name. */
  shared(word: string): string {
    const known = this.words.get(word);
    if (known === undefined) this.words.set(word, word);
    return known ?? word;
  }

  is(text: string): boolean {
    return this.text === text && this.kind !== 'escaped';
  }

  isName(): boolean {
    return this.kind === 'word' || this.kind === 'escaped';
  }

  atEnd(): boolean {
    return this.kind === 'end';
  }

  /** The token if it may be a keyword, or else ''. */
  word(): string {
    return this.kind === 'word' ? this.text : '';
  }

  take(text: string): boolean {
    if (!this.is(text)) return false;
    this.next();
    return true;
  }

  expect(text: string): void {
    if (!this.take(text)) this.expected(`"${text}"`);
  }

  name(): string {
    return this.isName() ? this.next() : this.expected('a name');
  }

  /** Keywords are in lower case, but one in capitals is safe to accept where no net's name can stand. */
  lowerKeyword(): void {
    if (this.kind === 'word' && SHOUTED.test(this.text)) this.text = this.text.toLowerCase();
  }

  /** Up to and over the first `closing` that is outside any brackets opened on the way. */
  skipPast(closing: string): void {
    for (let depth = 0; depth > 0 || !this.take(closing); this.next()) {
      if (this.atEnd() || this.is('endmodule')) this.expected(`"${closing}"`);
      if (this.is('(') || this.is('{') || this.is('[')) depth++;
      if (this.is(')') || this.is('}') || this.is(']')) depth--;
    }
  }

  expected(what: string): never {
    if (this.atEnd()) this.fail(`Expected ${what}, but the file ends. Is it cut off?`);
    this.fail(`Expected ${what}, but found "${clipped(this.text)}".`);
  }

  fail(cause: string, line: number = this.line): never {
    throw new InputError(cause, { file: this.file, line });
  }

  private obey(directive: string): void {
    if (/^(?:ifn?def|elsif|else|endif)$/.test(directive)) return this.branch(directive);
    if (!this.active || HARMLESS_WORDS.test(directive)) return;
    if (directive === 'define') this.macros.set(this.macroName(), this.scanner.restOfLine());
    else if (directive === 'undef') this.macros.delete(this.macroName());
    else if (HARMLESS_LINES.has(directive)) this.scanner.restOfLine();
    else if (directive === 'include') {
      this.notices.add('Included files, which count only if opened too', this.macroName(), this.line);
    } else this.expand(directive);
  }

  private macroName(): string {
    this.scanner.next();
    return this.scanner.token;
  }

  private branch(directive: string): void {
    if (directive.startsWith('if')) this.conditions.push({ active: false, settled: !this.active, line: this.line });
    const condition = this.conditions.at(-1) ?? this.fail(`This \`${directive} has no \`ifdef.`);
    if (directive === 'endif') this.conditions.pop();
    else {
      const holds = directive === 'else' || this.macros.has(this.macroName()) !== (directive === 'ifndef');
      condition.active = holds && !condition.settled;
      condition.settled ||= holds;
    }
    this.active = this.conditions.at(-1)?.active ?? true;
  }

  private expand(name: string): void {
    const body = this.macros.get(name);
    if (body === undefined) return this.notices.add('Macros that are not defined, taken as empty', name, this.line);
    if (body.startsWith('(')) return this.notices.add('Macros with arguments, which are not expanded', name, this.line);
    this.macroText += body.length + 1;
    if (this.callers.length >= MAX_NESTING) this.fail(pastLimit(MAX_NESTING, 'macros within macros'));
    if (this.macroText > MAX_MACRO_TEXT) this.fail(pastLimit(MAX_MACRO_TEXT, 'characters from macros'));
    this.callers.push(this.scanner);
    this.scanner = new Scanner(this.file, body, this.line);
  }
}
