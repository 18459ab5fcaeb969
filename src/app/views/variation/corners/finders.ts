/** The three ways to find a corner, as the map marks them and the list names them. Sizes let them nest when they agree. */
export const FINDERS = [
  {
    id: 'blind',
    title: 'Ignoring aggressors',
    shape: 'square',
    colour: 'var(--danger)',
    radiusRem: 0.58,
    hollow: true,
  },
  { id: 'elmore', title: 'Elmore search', shape: 'circle', colour: 'var(--accent)', radiusRem: 0.4, hollow: true },
  { id: 'exact', title: 'Full sweep', shape: 'diamond', colour: 'var(--text)', radiusRem: 0.16, hollow: false },
] as const;

export const GOALS = [
  { value: 'best', label: 'Best', hint: 'The fastest corner, with aggressors switching the same way' },
  { value: 'worst', label: 'Worst', hint: 'The slowest corner, with aggressors switching the opposite way' },
] as const;
