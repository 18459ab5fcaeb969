import { BASIC_TERMS } from './content/basics/terms';
import { FIXING_TERMS } from './content/fixing/terms';
import { TIMING_TERMS } from './content/timing/terms';

/** Each term, as `[[term]]` names it, with its meaning in the lessons' markup. */
export const GLOSSARY: Readonly<Record<string, string>> = { ...BASIC_TERMS, ...TIMING_TERMS, ...FIXING_TERMS };
