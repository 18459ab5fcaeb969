export const STATISTICS_TERMS: Readonly<Record<string, string>> = {
  'Monte Carlo':
    'Finding a distribution by drawing the inputs at random many times, and solving the circuit for each draw.',
  'standard deviation':
    'How far values typically lie from their mean, written σ. A normal value is within 3σ of its mean 997 times in 1,000.',
  'in phase':
    'Switching in the same direction as the victim, which speeds it up. Out of phase is the opposite direction.',
};
