/** The numbers that tune a method. A scenario stores those that the user has changed, by id. */
import { InputError } from './problems';

export interface Setting {
  /** Unique among all methods, and ends in its unit: `slotPs`. */
  readonly id: string;
  readonly label: string;
  readonly unit: 'ps' | 'fF' | 'ohm' | 'um' | '';
  readonly fallback: number;
  readonly min: number;
  readonly max: number;
}

export type SettingValues = Readonly<Record<string, number>>;

export function settingValue({ id, label, unit, fallback, min, max }: Setting, values: SettingValues): number {
  const value = values[id] ?? fallback;
  if (value >= min && value <= max) return value;
  throw new InputError(`${label} must be between ${min} and ${`${max} ${unit}`.trim()}, not ${value}.`);
}
