/** Typed access to a group's attributes. */
import { numberIn } from '../text/decimal';
import { clipped } from '../text/notices';
import { fail, type Group } from './syntax';

/** Far beyond any real figure, and small enough that products stay finite. */
const LARGEST = 1e40;

export function textOf(group: Group, name: string): string | undefined {
  return group.attributes.get(name)?.values.join(' ').trim();
}

export function keywordOf(group: Group, name: string): string | undefined {
  return textOf(group, name)?.toLowerCase();
}

export function wordsOf(group: Group, name: string): string[] {
  return textOf(group, name)?.match(/[^\s,\\]+/g) ?? [];
}

const [SPACE, COMMA, BACKSLASH, ASCII_END] = [32, 44, 92, 128];

function partsWords(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  if (code > SPACE && code < ASCII_END) return code === COMMA || code === BACKSLASH;
  return code === SPACE || /\s/.test(text[at]);
}

export function numbersOf(group: Group, name: string): number[] {
  const numbers: number[] = [];
  const texts = group.attributes.get(name)?.values ?? [];
  for (let k = 0; k < texts.length; k++) {
    const text = texts[k];
    for (let start = 0, end = 0; start < text.length; start = ++end) {
      while (end < text.length && !partsWords(text, end)) end++;
      if (end === start) continue;
      const value = numberIn(text, start, end);
      if (!(Math.abs(value) < LARGEST))
        fail(group, `"${clipped(text.slice(start, end))}" in ${name} is not a number.`, name);
      numbers.push(value);
    }
  }
  return numbers;
}

export function numberOf(group: Group, name: string): number | undefined {
  const numbers = numbersOf(group, name);
  if (numbers.length > 1) fail(group, `${name} takes one number.`, name);
  return numbers.at(0);
}

/** 1 ms or 1 µF: far beyond any cell, and within what the delay calculator resolves. */
const LARGEST_SCALED = 1e9;

/** A time or a capacitance of the attribute `name`, from the library's unit to ps or fF. */
export function scaled(value: number, unit: number, group: Group, name: string): number {
  if (Math.abs(value * unit) <= LARGEST_SCALED) return value * unit;
  return fail(group, `${value} in ${name} is over the limit of 1 ms or 1 µF.`, name);
}

export function groupsOf(group: Group, kind: string): Group[] {
  return group.groups.filter((child) => child.kind === kind);
}
