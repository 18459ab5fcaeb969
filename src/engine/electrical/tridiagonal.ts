/**
 * Diagonalises a symmetric tridiagonal matrix by implicit QL steps with Wilkinson's shift.
 * `diagonal` becomes the eigenvalues and `beside` (entry i joins i and i + 1) is used up.
 * `rows[i]` is a vector that belongs to basis direction i; it becomes the one for eigenvector i.
 */
export function diagonalise(diagonal: number[], beside: number[], rows: readonly Float64Array[]): void {
  const size = diagonal.length;
  beside[size - 1] = 0;
  for (let top = 0; top < size; top++) {
    for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      let end = top;
      while (Math.abs(beside[end]) > Number.EPSILON * (Math.abs(diagonal[end]) + Math.abs(diagonal[end + 1]))) end++;
      if (end === top) break;
      chaseBulge(diagonal, beside, rows, top, end);
    }
  }
}

/** Convergence is cubic, so two or three sweeps are usual. */
const MOST_SWEEPS = 60;

function chaseBulge(
  diagonal: number[],
  beside: number[],
  rows: readonly Float64Array[],
  top: number,
  end: number,
): void {
  const half = (diagonal[top + 1] - diagonal[top]) / (2 * beside[top]);
  const shift = diagonal[top] - beside[top] / (half + (half < 0 ? -1 : 1) * Math.sqrt(half * half + 1));
  let pivot = diagonal[end] - shift;
  let [sin, cos, moved] = [1, 1, 0];
  for (let i = end - 1; i >= top; i--) {
    const bulge = sin * beside[i];
    const kept = cos * beside[i];
    const length = Math.sqrt(bulge * bulge + pivot * pivot);
    beside[i + 1] = length;
    sin = length === 0 ? 0 : bulge / length;
    cos = length === 0 ? 1 : pivot / length;
    const lower = diagonal[i + 1] - moved;
    const mixed = (diagonal[i] - lower) * sin + 2 * cos * kept;
    moved = sin * mixed;
    diagonal[i + 1] = lower + moved;
    pivot = cos * mixed - kept;
    rotate(rows[i], rows[i + 1], sin, cos);
  }
  diagonal[top] -= moved;
  beside[top] = pivot;
  beside[end] = 0;
}

function rotate(a: Float64Array, b: Float64Array, sin: number, cos: number): void {
  for (let k = 0; k < a.length; k++) {
    const first = a[k];
    a[k] = cos * first - sin * b[k];
    b[k] = sin * first + cos * b[k];
  }
}
