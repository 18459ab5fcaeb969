import type { Budget } from './limits';

/** `tcl` has [a-z] classes. In the names of a design, brackets are plain, and in a `path` no wildcard matches a `/`. */
export type GlobStyle = 'tcl' | 'name' | 'path';

/** Backs up only to the last `*`, so the work is at most the product of the two lengths. */
export function matchesGlob(pattern: string, text: string, budget: Budget, style: GlobStyle = 'tcl'): boolean {
  let at = 0;
  let star = -1;
  let resume = 0;
  for (let index = 0; index < text.length;) {
    budget.spend(0.01);
    if (pattern[at] === '*') {
      star = ++at;
      resume = index;
      continue;
    }
    const width = widthIfMatching(pattern, at, text[index], style, budget);
    if (width > 0) {
      at += width;
      index++;
    } else if (star < 0 || (style === 'path' && text[resume] === '/')) return false;
    else {
      at = star;
      index = ++resume;
    }
  }
  while (pattern[at] === '*') at++;
  return at === pattern.length;
}

function widthIfMatching(pattern: string, at: number, character: string, style: GlobStyle, budget: Budget): number {
  if (pattern[at] === '?') return Number(style !== 'path' || character !== '/');
  if (pattern[at] === '\\') return pattern[at + 1] === character ? 2 : 0;
  if (pattern[at] !== '[' || style !== 'tcl') return Number(pattern[at] === character);
  let found = false;
  let end = at + 1;
  for (; end < pattern.length && pattern[end] !== ']'; end++) {
    const low = pattern[end];
    if (pattern[end + 1] === '-') end += 2;
    found ||= low <= character && character <= pattern[end];
  }
  budget.spendOnText(end - at);
  return found ? Math.min(end + 1, pattern.length) - at : 0;
}
