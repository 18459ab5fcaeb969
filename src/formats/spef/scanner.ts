import { InputError } from '../../engine/circuit/problems';
import type { SourceFile } from '../scenario/scenario';
import { numberIn } from '../text/decimal';
import { clipped } from '../text/notices';

const [NEWLINE, SPACE, QUOTE, STAR, PLUS, SLASH, NINE, BACKSLASH, NO_BREAK_SPACE] = [
  10, 32, 34, 42, 43, 47, 57, 92, 160,
];

/** Keeps a hash a small integer, which needs no box. */
const HASH_MASK = 2 ** 30 - 1;

function isLetter(code: number): boolean {
  return (code | 32) >= 97 && (code | 32) <= 122;
}

/** Walks a SPEF a word at a time. The format is free: line ends matter only to comments. */
export class Scanner {
  /** Whether the current word is data, rather than a keyword or the end. */
  atData = false;
  /** The word in upper case if it is a keyword such as `*D_NET`, else ''. */
  keyword = '';
  line = 1;
  /** The line of the word before, which is the one just taken. */
  takenLine = 1;
  /** Parts a pin from its instance. */
  delimiter = ':';
  /** The current word runs from `start` up to `at`. Most are numbers, so it is cut out only if it is asked for. */
  start = 0;
  private at = 0;
  /** Of the current word. Equal words have equal hashes. */
  hash = 0;
  private knownWord: string | null = null;
  private readonly text: string;

  constructor(private readonly file: SourceFile) {
    this.text = file.text;
    this.skip();
  }

  /** The current word, or '' at the end of the file. */
  get word(): string {
    return (this.knownWord ??= this.text.slice(this.start, this.at));
  }

  get length(): number {
    return this.at - this.start;
  }

  /** Whether the current word also stands at this place in the text. */
  repeats(other: number): boolean {
    const { text, start, at } = this;
    for (let k = start; k < at; k++) if (text.charCodeAt(k) !== text.charCodeAt(other + k - start)) return false;
    return true;
  }

  /** Whether the current word begins as a number does. */
  get atNumber(): boolean {
    const first = this.text.charCodeAt(this.start);
    return first >= PLUS && first <= NINE;
  }

  /** Returns the current word and moves to the next. */
  take(): string {
    const taken = this.word;
    this.skip();
    return taken;
  }

  skip(): void {
    this.takenLine = this.line;
    this.skipBlanks();
    const { text, at: start } = this;
    this.start = start;
    this.knownWord = null;
    this.keyword = '';
    this.atData = start < text.length;
    if (!this.atData) {
      this.line = this.takenLine;
      return;
    }
    const first = text.charCodeAt(start);
    this.at = first === QUOTE ? this.quotedEnd(start) : this.bareEnd(start);
    if (first === BACKSLASH) this.joinPin();
    else if (first === STAR && isLetter(text.charCodeAt(start + 1))) {
      this.keyword = this.word.toUpperCase();
      this.atData = false;
    }
  }

  takeData(expected: string): string {
    if (!this.atData) throw this.unexpected(expected);
    return this.take();
  }

  takeAllData(): string[] {
    const words: string[] = [];
    while (this.atData) words.push(this.take());
    return words;
  }

  /** The current word as a number, or NaN. */
  peekNumber(): number {
    return this.atNumber ? numberIn(this.text, this.start, this.at) : NaN;
  }

  /** The typical value if the current word is a min:typ:max triplet, or NaN. */
  peekTriplet(): number {
    if (!this.atNumber) return NaN;
    const triplet = this.word.split(':').map((part) => (part === '' ? NaN : Number(part)));
    return triplet.length === 3 && !triplet.some(Number.isNaN) ? triplet[1] : NaN;
  }

  error(cause: string, line: number = this.line): InputError {
    return new InputError(cause, { file: this.file.name, line });
  }

  unexpected(expected: string): InputError {
    const isLastWord = this.text.slice(this.at, this.at + 100).trim() === '';
    if (this.word === '' || isLastWord) return this.error(`The file is cut off: it ends where ${expected} should be.`);
    return this.error(`Expected ${expected}, but found "${clipped(this.word)}".`);
  }

  private skipBlanks(): void {
    const { text } = this;
    let { at } = this;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === NEWLINE) this.line++;
      else if (code === SLASH && this.startsComment(at)) at = this.commentEnd(at) - 1;
      else if (code > SPACE && code !== NO_BREAK_SPACE) break;
    }
    this.at = at;
  }

  private startsComment(slash: number): boolean {
    const next = this.text.charCodeAt(slash + 1);
    return next === SLASH || next === STAR;
  }

  private commentEnd(start: number): number {
    const { text } = this;
    if (text.charCodeAt(start + 1) === SLASH) {
      const end = text.indexOf('\n', start);
      return end < 0 ? text.length : end;
    }
    const end = text.indexOf('*/', start + 2);
    if (end < 0) throw this.error('The file is cut off: a comment starts here and never ends.');
    for (let at = start; at < end; at++) if (text.charCodeAt(at) === NEWLINE) this.line++;
    return end + 2;
  }

  /** With its quotes, so that it is never empty. An unclosed string ends with its line. */
  private quotedEnd(start: number): number {
    const { text } = this;
    let end = start + 1;
    for (this.hash = 0; end < text.length && text.charCodeAt(end) !== QUOTE && text.charCodeAt(end) !== NEWLINE; end++)
      this.hash = (Math.imul(this.hash, 131) + text.charCodeAt(end)) & HASH_MASK;
    return text.charCodeAt(end) === QUOTE ? end + 1 : end;
  }

  private bareEnd(start: number): number {
    const { text } = this;
    let end = start;
    let hash = 0;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code <= SPACE || code === NO_BREAK_SPACE) break;
      if (code === BACKSLASH && text.charCodeAt(end + 1) !== NEWLINE) hash ^= text.charCodeAt(++end);
      // `*1/*2` is a mapped pin where the delimiter is a slash, not a comment.
      else if (code === SLASH && this.startsComment(end) && !/^\*\d/.test(text.slice(end + 1, end + 3))) break;
      hash = (Math.imul(hash, 131) + code) & HASH_MASK;
    }
    this.hash = hash;
    return end;
  }

  /** A Verilog-style name ends with a space, even before its pin: `\a[0] :D`. */
  private joinPin(): void {
    const { text, at: end } = this;
    if (text[end] !== ' ' || text[end + 1] !== this.delimiter) return;
    const { hash } = this;
    this.at = this.bareEnd(end + 2);
    this.hash ^= hash;
    this.knownWord = text.slice(this.start, end) + text.slice(end + 1, this.at);
  }
}
