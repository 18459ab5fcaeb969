import { InputError } from '../engine/circuit/problems';
import { eightAggressors, jumpingCurve, twoAggressors } from './basics';
import { drawn, type Example } from './build';
import { severalPasses, twoAnswers } from './iteration';

/** The Examples menu, in order. */
export const EXAMPLE_GROUPS: readonly { readonly title: string; readonly examples: readonly Example[] }[] = [
  { title: 'Noise and delay', examples: [twoAggressors, eightAggressors, jumpingCurve] },
  { title: 'Iteration and fixpoints', examples: [severalPasses, twoAnswers] },
];

export const EXAMPLES = EXAMPLE_GROUPS.flatMap((group) => group.examples);

export const FIRST_EXAMPLE = twoAggressors;

export const EMPTY_CANVAS = drawn({ name: 'empty', title: 'Untitled', description: '', wires: [] }).saved;

export function findExample(name: string): Example {
  const example = EXAMPLES.find((candidate) => candidate.name === name);
  if (example) return example;
  throw new InputError(`There is no example "${name}". Choose from ${EXAMPLES.map((each) => each.name).join(', ')}.`);
}
