import { InputError } from '../engine/circuit/problems';
import type { Topic } from '../engine/circuit/topics';
import { drawn, type Example } from './build';
import { DESIGN_EXAMPLES } from './design/routed-design';
import { COMPARE_EXAMPLES } from './estimates/compare';
import { FIXPOINT_EXAMPLES } from './fixpoints/fixpoints';
import { realFeedback, severalPasses, twoAnswers } from './fixpoints/iteration';
import { DRIVER_EXAMPLES } from './gates/drivers';
import { DYNAMIC_NOISE_EXAMPLES } from './gates/dynamic-noise';
import { GATE_NOISE_EXAMPLES } from './gates/gate-noise';
import { RECEIVER_EXAMPLES } from './gates/receiver';
import { CRITICAL_PATH_EXAMPLES } from './logic/critical-paths';
import { REALIZABLE_EXAMPLES } from './logic/realizable';
import { TRUE_NOISE_EXAMPLES } from './logic/true-noise';
import { CORNER_EXAMPLES } from './variation/corners';
import { STATISTICS_EXAMPLES } from './variation/statistics';
import {
  doubledCapacitor,
  eightAggressors,
  firstGlitch,
  jumpingCurve,
  opposingPair,
  twoAggressors,
} from './waveforms/basics';
import { victimToFix } from './waveforms/fixing';
import { CLOCK_EXAMPLES } from './windows/clocks';
import { GAP_EXAMPLES } from './windows/gaps';
import { STATIC_TIMING_EXAMPLES } from './windows/static-timing';
import { WINDOW_MODEL_EXAMPLES } from './windows/window-models';

/** The Examples menu, in order. */
export const EXAMPLE_GROUPS: readonly { readonly topic: Topic; readonly examples: readonly Example[] }[] = [
  {
    topic: 'waveforms',
    examples: [twoAggressors, firstGlitch, doubledCapacitor, opposingPair, eightAggressors, jumpingCurve, victimToFix],
  },
  { topic: 'fixpoints', examples: [realFeedback, severalPasses, twoAnswers, ...FIXPOINT_EXAMPLES] },
  {
    topic: 'windows',
    examples: [...STATIC_TIMING_EXAMPLES, ...WINDOW_MODEL_EXAMPLES, ...GAP_EXAMPLES, ...CLOCK_EXAMPLES],
  },
  { topic: 'design', examples: DESIGN_EXAMPLES },
  { topic: 'estimates', examples: COMPARE_EXAMPLES },
  { topic: 'variation', examples: [...STATISTICS_EXAMPLES, ...CORNER_EXAMPLES] },
  {
    topic: 'gates',
    examples: [...DRIVER_EXAMPLES, ...DYNAMIC_NOISE_EXAMPLES, ...GATE_NOISE_EXAMPLES, ...RECEIVER_EXAMPLES],
  },
  { topic: 'logic', examples: [...TRUE_NOISE_EXAMPLES, ...REALIZABLE_EXAMPLES, ...CRITICAL_PATH_EXAMPLES] },
];

export const EXAMPLES = EXAMPLE_GROUPS.flatMap((group) => group.examples);

export const EMPTY_CANVAS = drawn({ name: 'empty', title: 'Untitled', description: '', wires: [] }).saved;

export function findExample(name: string): Example {
  const example = EXAMPLES.find((candidate) => candidate.name === name);
  if (example) return example;
  throw new InputError(`There is no example "${name}". Choose from ${EXAMPLES.map((each) => each.name).join(', ')}.`);
}
