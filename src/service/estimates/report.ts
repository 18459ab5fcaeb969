/** Every method at one pin, in the shape that outside scripts rely on. */
import type { SettingValues } from '../../engine/circuit/settings';
import type { Edge } from '../../engine/circuit/windows';
import type { Question } from '../../engine/estimates/method';
import type { Victim } from '../../engine/windows/victim';
import { QUESTIONS, scoreQuestion } from './score';
import { chooseSubject, effectOf, namesOf } from './subject';
import type { Score } from './verdict';

export interface MethodReport extends Score {
  readonly id: string;
  readonly title: string;
  readonly question: string;
  readonly quantity: Question['quantity'];
  readonly edge: Edge;
  readonly reference: number | null;
  readonly referenceDeclined?: string;
}

export interface CompareReport {
  readonly net: string;
  readonly pin: string;
  /** The one whose delay change curve is compared. */
  readonly aggressor: string | null;
  readonly methods: readonly MethodReport[];
}

/** With no pin, the one with the worst slowdown. */
export function compareReport(
  victim: Victim,
  wishes: { readonly pin: string | null; readonly aggressor: string | null },
  settings: SettingValues,
): CompareReport {
  const open = { sink: wishes.pin, edge: null, aggressor: wishes.aggressor };
  const slowdown = chooseSubject(victim.linear, 'slowdown', open, settings);
  const names = namesOf(slowdown);
  const [speedup, glitch] = (['speedup', 'glitch'] as const).map((effect) =>
    chooseSubject(victim.linear, effect, { ...open, sink: names.pin }, settings),
  );
  const subjects = { slowdown, speedup, glitch };
  const methods = QUESTIONS.flatMap((question) => {
    const subject = subjects[effectOf(question)];
    const { reference, rows } = scoreQuestion(question, subject);
    return rows.map(({ method: { id, title }, score }) => ({
      id,
      title,
      question: question.id,
      quantity: question.quantity,
      edge: subject.edge,
      reference: reference.value,
      referenceDeclined: reference.declined,
      ...score,
    }));
  });
  return { ...names, methods };
}
