/** Seeded damage to a file's text, for fuzzing the readers. `FUZZ=20` in the environment runs 20 times as many cases. */
import { InputError } from '../engine/circuit/problems';
import { seededRandom, type Random } from '../engine/circuit/random';

const SCALE = Number(process.env.FUZZ ?? 1);
const MARKS = ['', ...'{}[]()"\'$\\\n -*:;,=#0é', '/*', '{*}', 'constructor', '__proto__'];
const NUMBERS = ['0', '-1', '0.5', '7', '1e-300', '1e-12', '1e-6', '1000', '1e6', '1e9', '1e30', '1e308', '1e999'];
const NUMBER = /(?<![\w*:[.$])\d+(\.\d+)?(?![\w:])/g;

function pick<Item>(items: readonly Item[], random: Random): Item {
  return items[random.below(items.length)];
}

/** Replaces one of the parts by nothing, by another, or by itself twice. */
function swapped(parts: string[], random: Random): string {
  if (parts.length === 0) return '';
  const at = random.below(parts.length);
  return parts.with(at, pick(['', pick(parts, random), parts[at].repeat(2)], random)).join('');
}

function spliced(text: string, random: Random): string {
  const at = random.below(text.length);
  return text.slice(0, at) + pick(MARKS, random) + text.slice(at + random.below(6));
}

/** Such a file is usually accepted, so it tests what comes after the reader. */
function renumbered(text: string, random: Random): string {
  const numbers = [...text.matchAll(NUMBER)];
  if (numbers.length === 0) return spliced(text, random);
  const { index, 0: number } = pick(numbers, random);
  return text.slice(0, index) + pick(NUMBERS, random) + text.slice(index + number.length);
}

const EDITS: readonly ((text: string, random: Random) => string)[] = [
  spliced,
  renumbered,
  renumbered,
  (text, random) => swapped(text.split(/\b/), random),
  (text, random) => swapped(text.split(/^/m), random),
];

/** Copies of the texts in turn, each with one to three edits. The same on every run. */
function* mutations(texts: readonly string[], count: number): Generator<string> {
  for (let seed = 0; seed < count * SCALE; seed++) {
    const random = seededRandom(seed);
    let text = texts[seed % texts.length];
    for (let edits = 1 + random.below(3); edits > 0; edits--) text = pick(EDITS, random)(text, random);
    yield text;
  }
}

/** Each mutation must pass `use`, or be refused with an InputError that matches `located`. Both must happen. */
export async function fuzz(
  texts: readonly string[],
  count: number,
  located: RegExp,
  use: (text: string) => unknown,
): Promise<void> {
  const outcomes = new Set<'accepted' | 'refused'>();
  for (const text of mutations(texts, count)) {
    try {
      await use(text);
      outcomes.add('accepted');
    } catch (error) {
      if (!(error instanceof InputError && located.test(error.message))) {
        throw new Error(`${String(error)}\nfor this text:\n${text}`, { cause: error });
      }
      outcomes.add('refused');
    }
  }
  if (outcomes.size < 2) throw new Error(`Every mutation was ${[...outcomes].join()}.`);
}

/** The path of the first number that fails `isFine`, or of a text that shows NaN. Null if there is none. */
export function badNumberIn(value: unknown, isFine: (number: number) => boolean = Number.isFinite): string | null {
  if (typeof value === 'number') return isFine(value) ? null : ` = ${value}`;
  if (typeof value === 'string') return value.includes('NaN') ? ` = ${value}` : null;
  if (typeof value !== 'object' || value === null) return null;
  for (const [key, item] of value instanceof Map ? value : Object.entries(value)) {
    const path = badNumberIn(item, isFine);
    if (path !== null) return `.${key}${path}`;
  }
  return null;
}
