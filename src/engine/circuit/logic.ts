/** A Boolean function of named or numbered inputs. */
export type Logic<Input> =
  | { readonly op: 'constant'; readonly value: boolean }
  | { readonly op: 'input'; readonly input: Input }
  | { readonly op: 'not'; readonly of: Logic<Input> }
  | { readonly op: 'and' | 'or' | 'xor'; readonly of: readonly Logic<Input>[] };

/** Three-valued: null where the known inputs leave an operator's value open. */
export function evaluateLogic<Input>(logic: Logic<Input>, valueOf: (input: Input) => boolean | null): boolean | null {
  if (logic.op === 'constant') return logic.value;
  if (logic.op === 'input') return valueOf(logic.input);
  if (logic.op === 'not') {
    const value = evaluateLogic(logic.of, valueOf);
    return value === null ? null : !value;
  }
  const values = logic.of.map((operand) => evaluateLogic(operand, valueOf));
  const controlling = logic.op === 'or';
  if (logic.op !== 'xor' && values.includes(controlling)) return controlling;
  if (values.includes(null)) return null;
  return logic.op === 'xor' ? values.filter(Boolean).length % 2 === 1 : !controlling;
}

/** Each input once. */
export function inputsOf<Input>(logic: Logic<Input>): Input[] {
  if (logic.op === 'constant') return [];
  if (logic.op === 'input') return [logic.input];
  return logic.op === 'not' ? inputsOf(logic.of) : [...new Set(logic.of.flatMap(inputsOf))];
}

export function mapInputs<From, To>(logic: Logic<From>, replace: (input: From) => Logic<To>): Logic<To> {
  if (logic.op === 'constant') return logic;
  if (logic.op === 'input') return replace(logic.input);
  if (logic.op === 'not') return { op: 'not', of: mapInputs(logic.of, replace) };
  return { op: logic.op, of: logic.of.map((operand) => mapInputs(operand, replace)) };
}
