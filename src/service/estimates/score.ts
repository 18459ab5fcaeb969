/** Methods' answers held against their reference. */
import type { Answer, Method, Question, Subject } from '../../engine/estimates/method';
import { METHODS } from '../../engine/methods';
import { figureOf, scoreOf, type Figure, type Score } from './verdict';

export const QUESTIONS: readonly Question[] = [...new Set(METHODS.map(({ question }) => question))];

export function methodsOf(question: Question): Method[] {
  return METHODS.filter((method) => method.question === question);
}

export interface Scored {
  readonly reference: Figure;
  readonly rows: readonly { readonly method: Method; readonly answer: Answer; readonly score: Score }[];
}

export function scoreQuestion(question: Question, subject: Subject): Scored {
  const reference = figureOf(question.reference(subject));
  const rows = methodsOf(question).map((method) => {
    const answer = method.answer(subject);
    return { method, answer, score: scoreOf(answer, reference.value, question.quantity === 'speedupPs' ? -1 : 1) };
  });
  return { reference, rows };
}
