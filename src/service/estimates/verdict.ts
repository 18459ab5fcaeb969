/** One answer held against a reference. No number that leaves here is NaN or infinite. */
import type { Answer } from '../../engine/estimates/method';

export interface Figure {
  readonly value: number | null;
  /** Why there is no value. */
  readonly declined?: string;
  readonly note?: string;
}

export interface Score extends Figure {
  /** A share of the reference. Null without both values, or where the reference is nothing. */
  readonly error: number | null;
  /** An optimistic method promises less harm than the reference finds. */
  readonly verdict: 'optimistic' | 'pessimistic' | 'agrees' | null;
}

/** Errors under this share are shown as 0.0%, so they get no direction. */
const AGREEMENT = 0.0005;
/** In ps or as a share of the supply. A smaller reference is rounding, and no base for a percentage. */
const NOTHING = 1e-6;

export function figureOf(answer: Answer): Figure {
  if ('declined' in answer) return { value: null, declined: answer.declined };
  if (Number.isFinite(answer.value)) return { value: answer.value, note: answer.note };
  const declined = Number.isNaN(answer.value)
    ? 'It has no solution for this circuit.'
    : 'Unbounded: noise alone can carry the victim past 50%.';
  return { value: null, declined };
}

/** `side` is −1 for a speedup, whose harm grows as its value falls. */
export function scoreOf(answer: Answer, reference: number | null, side = 1): Score {
  const figure = figureOf(answer);
  if (figure.value === null || reference === null) return { ...figure, error: null, verdict: null };
  const excess = side * (figure.value - reference);
  const error = Math.abs(reference) > NOTHING ? excess / Math.abs(reference) : null;
  const agrees = Math.abs(excess) <= Math.max(NOTHING, AGREEMENT * Math.abs(reference));
  return { ...figure, error, verdict: agrees ? 'agrees' : excess < 0 ? 'optimistic' : 'pessimistic' };
}
