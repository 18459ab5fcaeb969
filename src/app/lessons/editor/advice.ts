/** Slips that leave a lesson playable, but that its students would trip over. */
import katex from 'katex';
import { liveValuesIn, piecesOf, withoutLiveValues, type Piece } from '../../../formats/lesson/markup';
import type { Lesson, Step } from '../../../formats/lesson/schema';
import type { Fault } from '../../../service/lessons/check';
import { isBuiltIn } from '../../../service/lessons/evaluate';
import { attempt } from '../../state/keeping/snapshot';

function slipsInPiece(piece: Piece, lesson: Lesson): string[] {
  if (piece.kind === 'bold') return piece.pieces.flatMap((each) => slipsInPiece(each, lesson));
  if (piece.kind === 'formula' || piece.kind === 'display') {
    const options = { displayMode: piece.kind === 'display', strict: false };
    const typeset = attempt(() => katex.renderToString(piece.text, options));
    return typeset === null ? [`“${piece.text}” cannot be typeset. Check its braces and commands.`] : [];
  }
  return [...piece.text.matchAll(/\{(\s*(\w+)[^{}]*)\}/g)]
    .filter(([, , name]) => isBuiltIn(name) || Object.hasOwn(lesson.values ?? {}, name))
    .map(([whole, inner]) => `Students will read “${whole}” as it stands. For its value, write {= ${inner.trim()}}.`);
}

export function slipIn(text: string, lesson: Lesson): string | undefined {
  return piecesOf(withoutLiveValues(text))
    .flatMap((piece) => slipsInPiece(piece, lesson))
    .at(0);
}

/** The drawing alone shows few of the values that can be drawn. */
function hidesOwnValues({ question, vary = {}, text, given = ['circuit'] }: Step): boolean {
  const isUntold = liveValuesIn(text).length === 0 && given.every((id) => id === 'circuit');
  return question !== undefined && Object.keys(vary).length > 0 && isUntold;
}

export function adviceOn(lesson: Lesson): Fault[] {
  return lesson.steps.flatMap((step, index) => {
    const { text, predict, question, goal } = step;
    const blank = predict?.choices.findIndex((choice) => choice.trim() === '') ?? -1;
    const slip = (...texts: (string | undefined)[]): string | undefined =>
      texts.map((each = '') => slipIn(each, lesson)).find(Boolean);
    const causes = {
      text: (predict ?? question) && text.trim() === '' ? 'It asks no question.' : slip(text),
      predict: blank >= 0 ? `Choice ${blank + 1} is empty.` : slip(...(predict?.choices ?? []), predict?.why),
      question: slip(question?.why),
      goal: slip(goal?.text, goal?.note),
      vary:
        lesson.homework && hidesOwnValues(step)
          ? 'The text gives none of them, and only the circuit is in sight. Add a live value, or a view to read from.'
          : undefined,
    };
    return Object.entries(causes).flatMap(([key, cause]) => (cause ? [{ path: ['steps', index, key], cause }] : []));
  });
}
