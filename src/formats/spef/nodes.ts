/** The file's node names, and which net owns each. */
import { unescapeName } from '../text/names';
import { clipped } from '../text/notices';
import { PairIndex } from './pair-index';
import type { Scanner } from './scanner';

export const UNOWNED = -1;

export interface Node {
  /** Unique in the file. */
  readonly id: number;
  /** With the name map applied, but still escaped. */
  readonly spelling: string;
  net: number;
  /** Its place in that net's wire. */
  index: number;
}

export class NodeTable {
  /** By id. */
  readonly all: Node[] = [];
  private readonly bySpelling = new Map<string, Node>();
  /** Most words have been seen before, and are known by their hash without being cut out of the text. */
  private readonly hashes = new PairIndex();
  private readonly byHash: Node[] = [];
  /** Where the first word with each hash starts in the text. */
  private readonly starts: number[] = [];

  constructor(
    private readonly scanner: Scanner,
    private readonly nameMap: ReadonlyMap<string, string>,
  ) {}

  /** Takes the scanner's word as a node. */
  take(expected: string): Node {
    const { scanner } = this;
    if (!scanner.atData) throw scanner.unexpected(expected);
    const { start } = scanner;
    const seen = this.hashes.numberOf(scanner.hash, scanner.length);
    if (seen === this.byHash.length) {
      this.starts.push(start);
      this.byHash.push(this.find(scanner.take()));
    } else if (scanner.repeats(this.starts[seen])) scanner.skip();
    else return this.find(scanner.take());
    return this.byHash[seen];
  }

  /** The node for a word just taken. A mapped and a spelt-out name give the same one. */
  find(word: string): Node {
    const spelling = this.expand(word);
    let node = this.bySpelling.get(spelling);
    if (!node) this.bySpelling.set(spelling, (node = this.create(spelling)));
    return node;
  }

  /** A node that no word leads to. */
  create(spelling: string): Node {
    const node = { id: this.all.length, spelling, net: UNOWNED, index: 0 };
    this.all.push(node);
    return node;
  }

  /** Replaces the indices in `*12`, `*12:A` or `*12:*7` by their names. */
  expand(word: string): string {
    if (!word.includes('*')) return word;
    const cut = word.indexOf(this.scanner.delimiter);
    if (cut < 0) return this.mapped(word);
    return this.mapped(word.slice(0, cut)) + word[cut] + this.mapped(word.slice(cut + 1));
  }

  /** The net or instance part of a node's name, still escaped. */
  prefixOf({ spelling }: Node): string {
    const cut = spelling.lastIndexOf(this.scanner.delimiter);
    return cut > 0 ? spelling.slice(0, cut) : spelling;
  }

  /** `instance:PIN`, whatever the file's delimiter. */
  pinName(node: Node): string {
    const instance = this.prefixOf(node);
    const pin = node.spelling.slice(instance.length + 1);
    return pin === '' ? unescapeName(instance) : `${unescapeName(instance)}:${unescapeName(pin)}`;
  }

  private mapped(part: string): string {
    if (!part.startsWith('*')) return part;
    const name = this.nameMap.get(part);
    if (name !== undefined) return name;
    if (this.scanner.word === '') throw this.scanner.unexpected('*END');
    throw this.scanner.error(`${clipped(part)} is not in the *NAME_MAP.`, this.scanner.takenLine);
  }
}
