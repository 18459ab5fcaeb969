/** The words of LEF and DEF, which share their lexical rules. */
import { InputError } from '../../engine/circuit/problems';
import type { SourceFile } from '../scenario/scenario';
import { clipped } from '../text/notices';

const LONGEST_WORD = 10_000;
const LARGEST_NUMBER = 2 ** 31;
const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;

/** Text copied from a web page has no-break and other wide spaces. */
function isSpace(code: number): boolean {
  return code <= 32 || (code >= 0xa0 && /\s/.test(String.fromCharCode(code)));
}

/** The opening of a file without its comments, to tell its kind by. */
export function openingOf(text: string): string {
  return text.slice(0, 100_000).replace(/#.*/g, '');
}

export class Words {
  /** The next word, or an empty one at the end of the file. */
  word = '';
  private start = 0;
  private end = 0;

  constructor(private readonly file: SourceFile) {
    this.advance();
  }

  /** The next word as a keyword, which may be written in any case. */
  key(): string {
    return this.word.toUpperCase();
  }

  /** Counted on demand, since only faults need it. */
  fault(cause: string): InputError {
    const { name, text } = this.file;
    const upTo = this.word === '' ? text.trimEnd().length : this.start;
    let line = 1;
    for (let at = text.indexOf('\n'); at >= 0 && at < upTo; at = text.indexOf('\n', at + 1)) line++;
    return new InputError(cause, { file: name, line });
  }

  unexpected(wanted: string): InputError {
    return this.fault(
      this.word === ''
        ? `The file is cut off: ${wanted} is missing.`
        : `Expected ${wanted}, not ${clipped(this.word)}.`,
    );
  }

  take(wanted = 'the end of a statement'): string {
    const { word } = this;
    if (word === '') throw this.unexpected(wanted);
    this.advance();
    return word;
  }

  name(wanted: string): string {
    if (this.word === ';') throw this.unexpected(wanted);
    return this.take(wanted);
  }

  accept(keyword: string): boolean {
    if (this.word !== keyword && (this.word.length !== keyword.length || this.key() !== keyword)) return false;
    this.advance();
    return true;
  }

  expect(keyword: string): void {
    if (!this.accept(keyword)) throw this.unexpected(`"${keyword}"`);
  }

  isNumber(): boolean {
    return NUMBER.test(this.word);
  }

  number(wanted: string): number {
    if (!this.isNumber()) throw this.unexpected(wanted);
    if (Math.abs(Number(this.word)) > LARGEST_NUMBER) throw this.overLimit(LARGEST_NUMBER, 'for a number');
    return Number(this.take());
  }

  positive(wanted: string): number {
    if (!(Number(this.word) > 0)) throw this.unexpected(`${wanted} above 0`);
    return this.number(wanted);
  }

  overLimit(limit: number, what: string): InputError {
    return this.fault(`The file is over the limit of ${limit.toLocaleString('en')} ${what}.`);
  }

  skipPast(keyword = ';'): void {
    while (!this.accept(keyword)) this.take(`"${keyword}"`);
  }

  /** To just after `END name`. */
  skipBlock(name: string): void {
    const wanted = `END ${clipped(name)}`;
    while (!(this.accept('END') && this.accept(name.toUpperCase()))) if (this.key() !== 'END') this.take(wanted);
  }

  private advance(): void {
    const { text } = this.file;
    let at = this.end;
    for (; at < text.length && (isSpace(text.charCodeAt(at)) || text[at] === '#'); at++) {
      if (text[at] === '#') while (at < text.length && text[at] !== '\n') at++;
    }
    this.start = at;
    if (text[at] === '"') {
      for (at++; at < text.length && text[at] !== '"'; at++) if (text[at] === '\\') at++;
      at++;
    } else {
      while (at < text.length && !isSpace(text.charCodeAt(at))) at++;
      // Hand-written files often leave out the space before a semicolon.
      if (at - this.start > 1 && text[at - 1] === ';' && text[at - 2] !== '\\') at--;
    }
    this.end = at;
    this.word = text.slice(this.start, at);
    if (this.word.length > LONGEST_WORD && text[this.start] !== '"') {
      throw this.overLimit(LONGEST_WORD, 'characters in a word');
    }
  }
}
