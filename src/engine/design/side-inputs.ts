/**
 * The side-input patterns under which one input's edge gets through a gate, after Li et al., "XTalkDelay".
 * The output follows x where f(x=1)·f'(x=0) holds, and opposes it where f(x=0)·f'(x=1) does. No other pattern needs simulating.
 */
import { evaluateLogic, inputsOf, type Logic } from '../circuit/logic';

export type Pattern<Input> = ReadonlyMap<Input, boolean>;

/** `tied` holds the side inputs whose value is known, such as those on a constant net. */
export function sidePatterns<Input>(
  logic: Logic<Input>,
  switching: Input,
  inverts: boolean,
  tied: Pattern<Input> = new Map(),
): Pattern<Input>[] {
  const sides = inputsOf(logic).filter((input) => input !== switching);
  const cofactor = (pattern: Pattern<Input>, value: boolean): boolean | null =>
    evaluateLogic(logic, (input) => (input === switching ? value : (pattern.get(input) ?? null)));
  const extend = (pattern: Pattern<Input>): Pattern<Input>[] => {
    if (cofactor(pattern, false) === !inverts || cofactor(pattern, true) === inverts) return [];
    if (pattern.size === sides.length) return [pattern];
    const next = sides[pattern.size];
    const known = tied.get(next);
    const values = known === undefined ? [false, true] : [known];
    return values.flatMap((value) => extend(new Map(pattern).set(next, value)));
  };
  return extend(new Map());
}
