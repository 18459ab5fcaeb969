/** How far the student has come with one step's tasks. */
import { InputError } from '../../engine/circuit/problems';
import type { Question } from '../../formats/lesson/schema';
import type { Variant } from '../../service/lessons/script';
import { isRight, typedNumber } from '../../service/lessons/tasks';
import { useWorkspace } from '../state/workspace';
import { PLACE } from './place';
import { useReading, type Reading } from './useReading';

export interface Progress {
  readonly reading: Reading;
  readonly guess: number | null;
  readonly typed: string | null;
  /** How the typed number compares. `shown`: the student asked for the answer. */
  readonly outcome: 'right' | 'high' | 'low' | 'shown' | null;
  /** The task that keeps the results out of sight. In homework it stays so. */
  readonly waiting: 'prediction' | 'question' | null;
}

/** The number, or why the text is none. */
export function numberOrFault(typed: string, question: Question): number | string {
  try {
    return typedNumber(typed, question);
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

export function useProgress(variant: Variant, index: number): Progress {
  const { predict, question } = variant.lesson.steps[index];
  const storedGuess = useWorkspace((state) => state.view.choices[PLACE.guess]);
  const storedNumber = useWorkspace((state) => state.view.choices[PLACE.typed]);
  const inLesson = !variant.lesson.homework;
  const guess = inLesson && typeof storedGuess === 'number' ? storedGuess : null;
  const typed = inLesson && typeof storedNumber === 'string' ? storedNumber : null;
  const reading = useReading(variant, index, guess !== null);

  const right = reading.question?.right;
  const given = question && typed ? numberOrFault(typed, question) : null;
  const compared =
    right && typeof given === 'number'
      ? isRight(given, right)
        ? 'right'
        : given > right.value
          ? 'high'
          : 'low'
      : null;
  const outcome = typed === '' ? 'shown' : compared;
  const isOpen = question && outcome !== 'right' && outcome !== 'shown';
  return {
    reading,
    guess,
    typed,
    outcome,
    waiting: predict && guess === null ? 'prediction' : isOpen ? 'question' : null,
  };
}
