export const VARIATION_TERMS: Readonly<Record<string, string>> = {
  'Monte Carlo':
    'Finding a distribution by drawing the inputs at random many times, and solving the circuit for each draw.',
  'standard deviation':
    'How far values typically lie from their mean, written σ. A normal value is within 3σ of its mean 997 times in 1,000.',
  'in phase':
    'Switching in the same direction as the victim, which speeds it up. Out of phase is the opposite direction.',
  corner:
    'One set of dimensions that manufacturing may turn out. A chip is checked at the corners where it is fastest and slowest.',
  'Elmore delay':
    'The sum of each resistance times all the capacitance beyond it. It is a rough delay, but rises and falls with the true one.',
};
