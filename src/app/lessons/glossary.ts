import { BASIC_TERMS } from './content/basics/terms';
import { DESIGN_TERMS } from './content/design/terms';
import { COMPARE_TERMS } from './content/compare/terms';
import { STATISTICS_TERMS } from './content/statistics/terms';
import { CORNER_TERMS } from './content/corners/terms';
import { DRIVER_TERMS } from './content/drivers/terms';
import { RECEIVER_TERMS } from './content/receiver/terms';
import { TRUE_NOISE_TERMS } from './content/true-noise/terms';
import { FIXING_TERMS } from './content/fixing/terms';
import { TIMING_TERMS } from './content/timing/terms';

/** Each term, as `[[term]]` names it, with its meaning in the lessons' markup. */
export const GLOSSARY: Readonly<Record<string, string>> = {
  ...BASIC_TERMS,
  ...TIMING_TERMS,
  ...FIXING_TERMS,
  ...TRUE_NOISE_TERMS,
  ...RECEIVER_TERMS,
  ...DRIVER_TERMS,
  ...CORNER_TERMS,
  ...STATISTICS_TERMS,
  ...COMPARE_TERMS,
  ...DESIGN_TERMS,
};
