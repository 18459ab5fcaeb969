/** Works a lesson's formulas out on a workspace. */
import { InputError } from '../../engine/circuit/problems';
import { formatAmount } from '../../formats/lesson/amounts';
import { parseFormula, type Formula } from '../../formats/lesson/formula';
import type { Lesson } from '../../formats/lesson/schema';
import { nearMatches } from '../../formats/text/near-matches';
import { asAmount, asTruth, FUNCTIONS } from './functions';
import type { Live } from './live';
import { QUANTITIES } from './quantities/quantities';
import type { Value } from './quantities/quantity';

type Named = Pick<Lesson, 'values'>;

/** Named values can use one another, so a short file could otherwise ask for billions of terms. */
const MAX_TERMS = 2000;
/** These do not work all their arguments out, or not on this workspace. */
const FORMS = new Map(Object.entries({ if: [3, 3], and: [2, 2], or: [2, 2], before: [1, 1] }));

export function isBuiltIn(name: string): boolean {
  return arityOf(name) !== undefined;
}

function arityOf(name: string): readonly number[] | undefined {
  const takes = QUANTITIES.get(name)?.takes;
  if (!takes) return FORMS.get(name) ?? FUNCTIONS.get(name)?.takes;
  return [takes.filter((each) => !each.endsWith('?')).length, takes.length];
}

/** The formula with the lesson's named values written in. Throws if it names something unknown. */
export function resolve(source: string, { values = {} }: Named): Formula {
  let terms = 0;
  const visit = (formula: Formula, within: readonly string[]): Formula => {
    if (++terms > MAX_TERMS) throw new InputError(`A formula may have at most ${MAX_TERMS} terms.`);
    if (formula.kind === 'constant') return formula;
    const { name, args } = formula;
    if (Object.hasOwn(values, name) && args.length === 0) {
      if (within.includes(name)) throw new InputError(`The value “${name}” is defined by itself.`);
      return visit(parseFormula(values[name]), [...within, name]);
    }
    const [fewest, most] = arityOf(name) ?? unknown(name);
    if (args.length < fewest || args.length > most) {
      const takes = QUANTITIES.get(name)?.takes.join(', ') ?? `${fewest} ${fewest === 1 ? 'value' : 'values'}`;
      throw new InputError(`“${name}” takes ${takes || 'nothing'} in its brackets.`);
    }
    return { ...formula, args: args.map((arg) => visit(arg, within)) };
  };
  return visit(parseFormula(source), []);
}

function unknown(name: string): never {
  const [like] = name.length > 2 ? nearMatches(name, [...QUANTITIES.keys(), ...FUNCTIONS.keys()]) : [];
  const advice = like ? `Did you mean “${like}”?` : `If it is a net’s name, it needs quotes: '${name}'.`;
  throw new InputError(`There is no value called “${name}”. ${advice}`);
}

export async function evaluate(source: string, lesson: Named, live: Live): Promise<Value> {
  return valueOf(resolve(source, lesson), live);
}

async function valueOf(formula: Formula, live: Live): Promise<Value> {
  if (formula.kind === 'constant') return formula.value;
  const { name, args } = formula;
  const holds = async (k: number): Promise<boolean> => asTruth(await valueOf(args[k], live));
  if (name === 'before') return valueOf(args[0], live.start);
  if (name === 'if') return valueOf(args[(await holds(0)) ? 1 : 2], live);
  if (name === 'and') return (await holds(0)) && holds(1);
  if (name === 'or') return (await holds(0)) || holds(1);

  const values: Value[] = [];
  for (const arg of args) values.push(await valueOf(arg, live));
  const quantity = QUANTITIES.get(name);
  const given = (): (string | number)[] =>
    values.map((each) => (typeof each === 'string' ? each : asAmount(each).value));
  const result = quantity
    ? await quantity.read(live, ...given())
    : (FUNCTIONS.get(name) ?? unknown(name)).of(...values);
  if (typeof result === 'object' && Number.isNaN(result.value)) throw new InputError(`“${name}” has no value here.`);
  return result;
}

export function formatValue(value: Value): string {
  return typeof value === 'object' ? formatAmount(value) : value === true ? 'yes' : value === false ? 'no' : value;
}
