/** Numbers that know their unit, so that `R * C` is a time and `slowdown < 10 fF` is refused. */
import { InputError } from '../../engine/circuit/problems';
import { formatCapacitance, formatPercent, formatTime, formatVolts } from '../text/display';

/** The powers of kΩ, fF, µm and V. A time, in ps, is kΩ·fF. */
type Powers = readonly number[];

export interface Amount {
  readonly value: number;
  readonly powers: Powers;
  /** A plain number that reads best in percent. */
  readonly isShare?: boolean;
}

const [PLAIN, TIME, RESISTANCE, CAPACITANCE, LENGTH, VOLTAGE] = [
  [0, 0, 0, 0],
  [1, 1, 0, 0],
  [1, 0, 0, 0],
  [0, 1, 0, 0],
  [0, 0, 1, 0],
  [0, 0, 0, 1],
];

export const plain = (value: number): Amount => ({ value, powers: PLAIN });
export const share = (value: number): Amount => ({ value, powers: PLAIN, isShare: true });
export const ps = (value: number): Amount => ({ value, powers: TIME });
export const ohms = (value: number): Amount => ({ value: value / 1000, powers: RESISTANCE });
export const fF = (value: number): Amount => ({ value, powers: CAPACITANCE });
export const um = (value: number): Amount => ({ value, powers: LENGTH });
export const volts = (value: number): Amount => ({ value, powers: VOLTAGE });

/** One of each unit that may follow a number. */
export const UNITS = new Map(
  Object.entries({
    ps: ps(1),
    ns: ps(1000),
    fF: fF(1),
    pF: fF(1000),
    Ω: ohms(1),
    kΩ: ohms(1000),
    µm: um(1),
    mm: um(1000),
    V: volts(1),
    mV: volts(0.001),
    '%': share(0.01),
  }),
);

/** Whatever its letter case, and with `ohm` and `u` for what a keyboard lacks. */
export function unitNamed(name: string): Amount | undefined {
  const spelled = (text: string): string => text.normalize('NFKC').toLowerCase().replace('ω', 'ohm').replace('μ', 'u');
  const wanted = spelled(name).replace(/ohms$/, 'ohm');
  return [...UNITS].find(([each]) => spelled(each) === wanted)?.[1];
}

export function isAlike(a: Amount, b: Amount): boolean {
  return a.powers.every((power, k) => power === b.powers[k]);
}

export const isPlain = (amount: Amount): boolean => isAlike(amount, plain(0));

const KINDS: readonly (readonly [Powers, string, (value: number) => string])[] = [
  [TIME, 'a time, such as 10 ps', formatTime],
  [RESISTANCE, 'a resistance, such as 2 kΩ', (k) => (Math.abs(k) < 1 ? `${digits(k * 1000)} Ω` : `${digits(k)} kΩ`)],
  [CAPACITANCE, 'a capacitance, such as 5 fF', formatCapacitance],
  [
    LENGTH,
    'a length, such as 200 µm',
    (value) => (Math.abs(value) < 1 ? `${Math.round(value * 1000)} nm` : `${digits(value)} µm`),
  ],
  [VOLTAGE, 'a voltage, such as 0.3 V', (value) => formatVolts(value, 1)],
  [PLAIN, 'a plain number, such as 2 or 20%', digits],
];

function digits(value: number): string {
  const rounded = Number.isInteger(value) ? value : Number(value.toPrecision(4));
  return (rounded + 0).toLocaleString('en', { maximumFractionDigits: 6 }).replace('-', '−');
}

const kindOf = (amount: Amount): (typeof KINDS)[number] | undefined =>
  KINDS.find(([powers]) => isAlike(amount, { value: 0, powers }));

export function describeKind(amount: Amount): string {
  return kindOf(amount)?.[1] ?? 'a value in a mixed unit';
}

export function formatAmount(amount: Amount): string {
  if (amount.isShare) return formatPercent(amount.value).replace('-', '−');
  const unit = ['kΩ', 'fF', 'µm', 'V'].flatMap((name, k) => {
    const power = amount.powers[k];
    return power === 0 ? [] : [power === 1 ? name : `${name}^${power}`];
  });
  return kindOf(amount)?.[2](amount.value) ?? `${digits(amount.value)} ${unit.join('·')}`;
}

/** The unit that two amounts share. A bare 0 goes with any. */
export function commonUnit(a: Amount, b: Amount): Amount {
  if (isAlike(a, b)) return { ...a, isShare: a.isShare ?? b.isShare };
  if (isPlain(b) && b.value === 0) return a;
  if (isPlain(a) && a.value === 0) return b;
  throw new InputError(`One side is ${describeKind(a)}, but the other is ${describeKind(b)}.`);
}

/** With `exponent` −1, the quotient. */
export function product(a: Amount, b: Amount, exponent: 1 | -1): Amount {
  const powers = a.powers.map((power, k) => power + exponent * b.powers[k]);
  const value = exponent === 1 ? a.value * b.value : a.value / b.value;
  const isShare = isPlain(a) && isPlain(b) && (exponent === 1 ? (a.isShare ?? b.isShare) : a.isShare && !b.isShare);
  return isShare ? share(value) : { value, powers };
}
