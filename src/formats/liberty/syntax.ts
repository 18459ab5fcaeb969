/** Liberty's statements: `name : value;`, `name (values);` and `name (values) { statements }`. */
import { InputError, type Place } from '../../engine/circuit/problems';
import type { SourceFile } from '../scenario/scenario';
import { clipped } from '../text/notices';

const MAX_NESTING = 32;

interface Attribute {
  readonly values: readonly string[];
  readonly offset: number;
}

/** Keywords are in lower case. */
export interface Group {
  readonly kind: string;
  readonly names: readonly string[];
  readonly file: SourceFile;
  readonly offset: number;
  /** Just past the opening brace. */
  readonly bodyOffset: number;
  /** Just past the closing brace, once that is found. */
  end: number;
  readonly attributes: Map<string, Attribute>;
  readonly groups: Group[];
}

/** Lines are counted only when there is something to say about one. */
export function placeOf({ name, text }: SourceFile, offset: number): Place {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return { file: name, line };
}

/** Blames an attribute's line, or else the group's. */
export function fail(group: Group, cause: string, attribute = ''): never {
  throw new InputError(cause, placeOf(group.file, (group.attributes.get(attribute) ?? group).offset));
}

/** The file as a nameless group. Groups whose kind is not in `entered` are listed, but left empty. */
export function parseFile(file: SourceFile, entered: ReadonlySet<string>): Group {
  const end = file.text.length;
  const root: Group = { kind: '', names: [], file, offset: 0, bodyOffset: 0, end, attributes: new Map(), groups: [] };
  return parseGroup(root, entered);
}

/** Fills in a group that was left empty. */
export function parseGroup(empty: Group, entered: ReadonlySet<string>): Group {
  const group: Group = { ...empty, attributes: new Map(), groups: [] };
  new Parser(group.file, group.bodyOffset, group.end, entered).readBody(group, 0);
  return group;
}

const SPACE = /[\s\\]*/y;
const [BLANK, SLASH, BACKSLASH, ASCII_END] = [32, 47, 92, 128];
const KEYWORD = /[\w.[\]]+/y;
const BARE_VALUE = /(?:[^;\r\n{}/\\"]|\/(?![*/])|\\\r?\n?){0,4096}/y;
const BARE_ARGUMENT = /(?:[^\s,(){}";/\\]|\/(?![*/])|\\\S){1,4096}/y;

class Parser {
  private readonly text: string;
  /** Where each of these characters is next known to stand, so that skipping searches no text twice. */
  private readonly ahead = { open: -1, close: -1, quote: -1, slash: -1 };

  constructor(
    private readonly file: SourceFile,
    private at: number,
    end: number,
    private readonly entered: ReadonlySet<string>,
  ) {
    // Otherwise a search for a character that one cell lacks would run on through the whole library.
    this.text = file.text.slice(0, end);
  }

  readBody(group: Group, depth: number): void {
    if (depth > MAX_NESTING) this.fail(`Groups are nested more than ${MAX_NESTING} deep.`);
    for (;;) {
      const next = this.peek();
      if (next === '' && group.kind === '') return;
      if (next === '') this.cutOff(group);
      if (next === '}' && group.kind === '') this.fail('This "}" closes nothing.');
      if (next === '}' || next === ';') this.at++;
      if (next === '}') return;
      if (next !== ';') this.readStatement(group, depth);
    }
  }

  private readStatement(parent: Group, depth: number): void {
    const offset = this.at;
    const kind = this.match(KEYWORD).toLowerCase() || this.expected('an attribute or a group');
    const next = this.peek();
    if (next !== ':' && next !== '=' && next !== '(') this.expected(`":" or "(" after "${clipped(kind)}"`);
    this.at++;
    const values = next === '(' ? this.readArguments() : [this.readValue()];
    if (next !== '(' || this.peek() !== '{') {
      parent.attributes.set(kind, { values, offset });
      return;
    }
    const bodyOffset = ++this.at;
    const group: Group = {
      kind,
      names: values,
      file: this.file,
      offset,
      bodyOffset,
      end: bodyOffset,
      attributes: new Map(),
      groups: [],
    };
    parent.groups.push(group);
    if (this.entered.has(kind)) this.readBody(group, depth + 1);
    else this.skipBody(group);
    group.end = this.at;
  }

  private readValue(): string {
    return this.peek() === '"' ? this.readString() : joinLines(this.match(BARE_VALUE)).trim();
  }

  private readArguments(): string[] {
    const values: string[] = [];
    for (let next = this.peek(); next !== ')'; next = this.peek()) {
      if (next === ',') this.at++;
      else values.push(next === '"' ? this.readString() : this.match(BARE_ARGUMENT) || this.expected('")"'));
    }
    this.at++;
    return values;
  }

  private readString(): string {
    const start = this.at;
    this.at = this.endOfString(start);
    return joinLines(this.text.slice(start + 1, this.at - 1));
  }

  /** Matches braces outside strings and comments. Native searches make this many times faster than reading. */
  private skipBody(group: Group): void {
    let { open, close, quote, slash } = this.ahead;
    let at = this.at;
    for (let depth = 1; depth > 0;) {
      if (open < at) open = this.find('{', at);
      if (close < at) close = this.find('}', at);
      if (quote < at) quote = this.find('"', at);
      if (slash < at) slash = this.find('/', at);
      const first = Math.min(open, close, quote, slash);
      if (first === this.text.length) this.cutOff(group);
      if (first === quote) at = this.endOfString(first);
      else if (first === slash) at = Math.max(first + 1, this.endOfComment(first));
      else {
        depth += first === open ? 1 : -1;
        at = first + 1;
      }
    }
    Object.assign(this.ahead, { open, close, quote, slash });
    this.at = at;
  }

  private find(what: string, from: number): number {
    const at = this.text.indexOf(what, from);
    return at < 0 ? this.text.length : at;
  }

  private endOfString(start: number): number {
    let end = this.text.indexOf('"', start + 1);
    while (end > 0 && this.text[end - 1] === '\\' && this.text[end - 2] !== '\\') end = this.text.indexOf('"', end + 1);
    return end < 0 ? this.fail('This quotation mark is never closed. Is the file cut off?', start) : end + 1;
  }

  /** `start` itself if the slash there opens no comment. */
  private endOfComment(start: number): number {
    if (this.text[start + 1] === '/') return this.find('\n', start);
    if (this.text[start + 1] !== '*') return start;
    const end = this.text.indexOf('*/', start + 2);
    return end < 0 ? this.fail('This comment is never closed. Is the file cut off?', start) : end + 2;
  }

  /** Moves to the next character that counts, which is '' at the end. */
  private peek(): string {
    for (;;) {
      // Most often there is nothing to pass, and a pattern is slow to start.
      const code = this.text.charCodeAt(this.at);
      if (code > BLANK && code < ASCII_END && code !== BACKSLASH && code !== SLASH) return this.text[this.at];
      SPACE.lastIndex = this.at;
      if (SPACE.test(this.text)) this.at = SPACE.lastIndex;
      const next = this.text.charAt(this.at);
      const end = next === '/' ? this.endOfComment(this.at) : this.at;
      if (end === this.at) return next;
      this.at = end;
    }
  }

  private match(pattern: RegExp): string {
    const start = (pattern.lastIndex = this.at);
    if (pattern.test(this.text)) this.at = pattern.lastIndex;
    return this.text.slice(start, this.at);
  }

  private expected(what: string): never {
    if (this.at >= this.text.length) this.fail(`Expected ${what}, but the file ends. Is it cut off?`);
    this.fail(`Expected ${what}, but found "${clipped(this.text.slice(this.at, this.find('\n', this.at)).trim())}".`);
  }

  private cutOff({ kind, names }: Group): never {
    const group = clipped(`${kind} (${names.join(', ')})`);
    this.fail(`The file ends inside ${group}. Is it cut off, or is a "}" missing?`, this.text.trimEnd().length);
  }

  private fail(cause: string, offset: number = this.at): never {
    throw new InputError(cause, placeOf(this.file, offset));
  }
}

function joinLines(text: string): string {
  return text.includes('\\') ? text.replace(/\\[ \t]*\r?\n/g, '') : text;
}
