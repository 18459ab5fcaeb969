/** Typed access to a group's attributes. */
import { clipped } from '../notices';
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

export function numbersOf(group: Group, name: string): number[] {
  return wordsOf(group, name).map((word) => {
    const value = Number(word);
    return Math.abs(value) < LARGEST ? value : fail(group, `"${clipped(word)}" in ${name} is not a number.`, name);
  });
}

export function numberOf(group: Group, name: string): number | undefined {
  const numbers = numbersOf(group, name);
  if (numbers.length > 1) fail(group, `${name} takes one number.`, name);
  return numbers.at(0);
}

export function groupsOf(group: Group, kind: string): Group[] {
  return group.groups.filter((child) => child.kind === kind);
}
