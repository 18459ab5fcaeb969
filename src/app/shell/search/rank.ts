/** How well some text answers what was typed. */

export interface Searchable {
  readonly label: string;
  readonly hint?: string;
  /** Further text that leads to it, and is not shown. */
  readonly words?: string;
}

function wordsOf(text: string): string[] {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean);
}

/** So that “windows” finds “window” and “latches” finds “latch”. */
const stemOf = (word: string): string => (word.length > 3 ? word.replace(/(?<=ch|x)es$|(?<!s)s$/, '') : word);

export const EXACT = 4;

/** Zero unless every typed word is found, in any order. The label counts for more than the rest. */
export function scoreOf(typed: string, { label, hint = '', words = '' }: Searchable): number {
  const wanted = wordsOf(typed);
  if (wanted.length === 0) return 0;
  const own = wordsOf(label);
  const [whole, name] = [wanted.join(''), own.join('')];
  if (name === whole) return EXACT;
  if (name.startsWith(whole)) return 3;
  const areAmong = (found: readonly string[]): boolean =>
    wanted.every((word) => found.some((each) => each.startsWith(stemOf(word))));
  if (areAmong(own)) return 2;
  return areAmong([...own, ...wordsOf(`${hint} ${words}`)]) || (whole.length > 2 && name.includes(whole)) ? 1 : 0;
}

/** The matches, best first. Equals keep their order. */
export function ranked<Item extends Searchable>(typed: string, items: readonly Item[]): Item[] {
  return items
    .map((item) => ({ item, score: scoreOf(typed, item) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .map(({ item }) => item);
}
