/** The methods of Compare, put to the victim of a card's scenario. A method that declines gives NaN. */
import type { Answer, Method, Question, Subject } from '../../engine/estimates/method';
import type { SavedScenario } from '../../formats/scenario/scenario';
import { compiled } from '../core/compiled';
import { chooseVictim, solveVictim } from '../core/solve';
import { chooseSubject, effectOf } from '../estimates/subject';

export function subjectIn({ scenario, view }: SavedScenario, effect: SavedScenario['view']['effect']): Subject {
  const { circuit } = compiled(scenario);
  const victim = solveVictim(circuit, scenario.analysis, chooseVictim(circuit, view.victim));
  return chooseSubject(victim.linear, effect, view, scenario.analysis.settings);
}

const valueOf = (answer: Answer): number => ('declined' in answer ? NaN : answer.value);

export function estimateBy(method: Method, saved: SavedScenario): number {
  return valueOf(method.answer(subjectIn(saved, effectOf(method.question))));
}

export function referenceFor(question: Question, saved: SavedScenario): number {
  return valueOf(question.reference(subjectIn(saved, effectOf(question))));
}

/** The method's answer over its reference. */
export function ratioOf(method: Method, saved: SavedScenario): number {
  return estimateBy(method, saved) / referenceFor(method.question, saved);
}

export function methodNamed(id: string, methods: readonly Method[]): Method {
  const method = methods.find((each) => each.id === id);
  if (!method) throw new Error(`There is no method "${id}".`);
  return method;
}
