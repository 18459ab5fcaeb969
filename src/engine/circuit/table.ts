/** A quantity measured over two axes. */
export interface Table {
  /** An axis that is not used has one entry. */
  readonly x: readonly number[];
  readonly y: readonly number[];
  /** By x, then y. */
  readonly values: readonly number[];
}

/** Bilinear, and linear beyond the table's ends. */
export function lookUp({ x, y, values }: Table, atX: number, atY: number): number {
  const i = intervalOf(x, atX);
  const j = intervalOf(y, atY);
  const stepX = x.length > 1 ? y.length : 0;
  const stepY = y.length > 1 ? 1 : 0;
  const u = stepX && (atX - x[i]) / (x[i + 1] - x[i]);
  const v = stepY && (atY - y[j]) / (y[j + 1] - y[j]);
  const at = i * y.length + j;
  return (
    (1 - u) * ((1 - v) * values[at] + v * values[at + stepY]) +
    u * ((1 - v) * values[at + stepX] + v * values[at + stepX + stepY])
  );
}

function intervalOf(axis: readonly number[], value: number): number {
  let index = 0;
  while (index + 2 < axis.length && value > axis[index + 1]) index++;
  return index;
}
