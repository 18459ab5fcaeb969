export const CORNER_TERMS: Readonly<Record<string, string>> = {
  corner:
    'One set of dimensions that manufacturing may turn out. A chip is checked at the corners where it is fastest and slowest.',
  'Elmore delay':
    'The sum of each resistance times all the capacitance beyond it. It is a rough delay, but rises and falls with the true one.',
};
