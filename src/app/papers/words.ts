import type { Range } from '../../service/papers/card';

function withUnit(number: string, unit: string): string {
  return unit === '' || unit === '%' || unit === '×' ? `${number}${unit}` : `${number}\u00a0${unit}`;
}

const signed = (value: number): string => String(value).replace('-', '−');

/** To three figures. */
export function formatOurs(value: number, unit: string): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'no answer' : 'unbounded';
  const size = Math.abs(value);
  return withUnit(signed(size >= 1000 || size < 5e-4 ? Math.round(value) : Number(value.toPrecision(3))), unit);
}

/** With the paper's own digits. */
export function formatReported(paper: number | Range, unit: string): string {
  if (typeof paper === 'number') return withUnit(signed(paper), unit);
  const [from, to] = paper;
  if (from === -Infinity) return `at most ${formatReported(to, unit)}`;
  if (to === Infinity) return `${from === 0 ? 'above' : 'at least'} ${formatReported(from, unit)}`;
  return `${signed(from)} to ${formatReported(to, unit)}`;
}

/** A difference of percentages is in points. */
export function formatTolerance(within: number, unit: string): string {
  return `within ${formatReported(within, unit !== '%' ? unit : within === 1 ? 'point' : 'points')}`;
}
