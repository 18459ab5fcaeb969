import { InputError } from '../engine/circuit/problems';
import { unescapeName } from '../formats/text/names';
import { nearMatches } from '../formats/text/near-matches';
import { clipped, someOf } from '../formats/text/notices';

/** What the user may mean: the name with or without escapes, or a pin as timing reports write it, instance/PIN. */
export function spellingsOf(typed: string): string[] {
  const plain = unescapeName(typed);
  return [typed, plain, plain.replace(/\/(?=[^/]*$)/, ':')];
}

/** The one of `names` that the user means. `noun` is what they are: "net". */
export function chooseName(noun: string, typed: string, names: readonly string[]): string {
  const found = spellingsOf(typed).find((name) => names.includes(name));
  if (found !== undefined) return found;
  const near = nearMatches(typed, names);
  const hint = near.length > 0 ? `Did you mean ${near.join(' or ')}?` : `Choose from ${someOf(names) || 'none'}.`;
  throw new InputError(`There is no ${noun} named "${clipped(typed)}". ${hint}`);
}
