export const LOGIC_TERMS: Readonly<Record<string, string>> = {
  'false noise': 'Noise that the windows allow, but that no inputs can bring about.',
  'logic glitch':
    'A brief wrong value at a gate’s output, made when its inputs change at different times. It couples like any other edge.',
  'SAT solver': 'A program that finds values of 0 and 1 to make a logic formula true, or proves that there are none.',
  witness: 'A pair of input values, before and after, that really gives the noise claimed.',
};
