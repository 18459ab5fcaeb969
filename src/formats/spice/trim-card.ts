/** Cuts a binned model card down to what a few transistors need. ngspice spends far longer reading sky130's than simulating. */
import type { Transistor } from './devices';

export function trimCard(card: string, transistors: readonly Transistor[]): string {
  const statements = card
    .replace(/^\s*(\*.*)?\n/gm, '')
    .replace(/\n\+/g, ' ')
    .split('\n');
  const parameters = new Map<string, string>();
  const kept: string[] = [];
  let subcircuit: string | null = null;
  for (const statement of statements) {
    const [keyword, name] = statement.split(/\s+/, 2);
    if (keyword === '.subckt') subcircuit = name;
    const users = transistors.filter(({ model }) => model === subcircuit);
    if (keyword === '.model' ? users.some((user) => inBin(statement, user)) : users.length > 0) kept.push(statement);
    if (keyword === '.param' && subcircuit === null) {
      for (const [, key, value] of statement.matchAll(/(\w+)\s*=\s*(\{[^}]*\}|'[^']*'|\S+)/g))
        parameters.set(key.toLowerCase(), value);
    }
    if (keyword === '.ends') subcircuit = null;
  }
  return [...definitionsFor(kept.join(' '), parameters), ...kept].join('\n');
}

function inBin(model: string, { widthUm, lengthUm }: Transistor): boolean {
  const limit = (key: string): number => 1e6 * Number(new RegExp(`\\b${key}\\s*=\\s*(\\S+)`).exec(model)?.[1]);
  // A size on the border of two bins keeps both, and ngspice chooses as it would from the whole card.
  const within = (axis: string, um: number): boolean =>
    um > limit(`${axis}min`) - 1e-3 && um < limit(`${axis}max`) + 1e-3;
  return within('l', lengthUm) && within('w', widthUm);
}

/** The parameters that the text uses, each after those that it uses in turn. Takes them out of `parameters`. */
function definitionsFor(text: string, parameters: Map<string, string>): string[] {
  return (text.toLowerCase().match(/\w+/g) ?? []).flatMap((word) => {
    const value = parameters.get(word);
    if (value === undefined) return [];
    parameters.delete(word);
    return [...definitionsFor(value, parameters), `.param ${word}=${value}`];
  });
}
