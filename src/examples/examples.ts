import { InputError } from '../engine/circuit/problems';
import { doubledCapacitor, eightAggressors, firstGlitch, jumpingCurve, opposingPair, twoAggressors } from './basics';
import { drawn, type Example } from './build';
import { severalPasses, twoAnswers } from './iteration';
import { FIXPOINT_EXAMPLES } from './fixpoints';
import { WINDOW_MODEL_EXAMPLES } from './window-models';
import { GAP_EXAMPLES } from './gaps';
import { CLOCK_EXAMPLES } from './clocks';
import { victimToFix } from './fixing';
import { DESIGN_EXAMPLES } from './design';
import { COMPARE_EXAMPLES } from './compare';
import { STATISTICS_EXAMPLES } from './statistics';
import { CORNER_EXAMPLES } from './corners';
import { DRIVER_EXAMPLES } from './drivers';
import { DYNAMIC_NOISE_EXAMPLES } from './dynamic-noise';
import { GATE_NOISE_EXAMPLES } from './gate-noise';
import { RECEIVER_EXAMPLES } from './receiver';
import { TRUE_NOISE_EXAMPLES } from './true-noise';
import { REALIZABLE_EXAMPLES } from './realizable';
import { CRITICAL_PATH_EXAMPLES } from './critical-paths';

/** The Examples menu, in order. */
export const EXAMPLE_GROUPS: readonly { readonly title: string; readonly examples: readonly Example[] }[] = [
  {
    title: 'Noise and delay',
    examples: [twoAggressors, firstGlitch, doubledCapacitor, opposingPair, eightAggressors, jumpingCurve, victimToFix],
  },
  { title: 'Iteration and fixpoints', examples: [severalPasses, twoAnswers, ...FIXPOINT_EXAMPLES] },
  { title: 'Window models', examples: [...WINDOW_MODEL_EXAMPLES, ...GAP_EXAMPLES] },
  { title: 'Clocks and latches', examples: [...CLOCK_EXAMPLES] },
  { title: 'Routed designs', examples: [...DESIGN_EXAMPLES] },
  { title: 'Estimates and variation', examples: [...COMPARE_EXAMPLES, ...STATISTICS_EXAMPLES, ...CORNER_EXAMPLES] },
  {
    title: 'Real gates',
    examples: [...DRIVER_EXAMPLES, ...DYNAMIC_NOISE_EXAMPLES, ...GATE_NOISE_EXAMPLES, ...RECEIVER_EXAMPLES],
  },
  { title: 'Logic', examples: [...TRUE_NOISE_EXAMPLES, ...REALIZABLE_EXAMPLES, ...CRITICAL_PATH_EXAMPLES] },
];

export const EXAMPLES = EXAMPLE_GROUPS.flatMap((group) => group.examples);

export const EMPTY_CANVAS = drawn({ name: 'empty', title: 'Untitled', description: '', wires: [] }).saved;

export function findExample(name: string): Example {
  const example = EXAMPLES.find((candidate) => candidate.name === name);
  if (example) return example;
  throw new InputError(`There is no example "${name}". Choose from ${EXAMPLES.map((each) => each.name).join(', ')}.`);
}
