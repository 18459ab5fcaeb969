export const ESTIMATE_TERMS: Readonly<Record<string, string>> = {
  optimistic: 'Promising less harm than there really is. An optimistic estimate can pass a chip that then fails.',
  pessimistic: 'Promising more harm than there really is. It is safe, but sends designers to fix nets that are sound.',
  'upper bound': 'An estimate that is never below the true value, however far above it may be.',
};
