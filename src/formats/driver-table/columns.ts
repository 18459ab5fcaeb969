export const COLUMNS = ['net', 'resistance_ohm', 'ramp_ps', 'load_ff', 'early_ps', 'late_ps'] as const;

export type Column = (typeof COLUMNS)[number];

function letters(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/ohms|ω/, 'ohm')
    .replace(/[^a-z]/g, '');
}

/** Case, spaces and punctuation do not matter: "Load (fF)" is `load_ff`. */
export function columnOf(heading: string): Column | undefined {
  const key = letters(heading);
  return COLUMNS.find((column) => letters(column) === key);
}
