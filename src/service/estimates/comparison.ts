/** One question's methods beside its reference, and their overlays. */
import type { Card, Overlay, Question, Subject } from '../../engine/estimates/method';
import type { Victim } from '../../engine/windows/victim';
import type { Scenario, View } from '../../formats/scenario/scenario';
import { compiled } from '../core/compiled';
import { chooseVictim, solveVictim } from '../core/solve';
import { methodsOf, QUESTIONS, scoreQuestion } from './score';
import { chooseSubject, effectOf, namesOf } from './subject';
import type { Figure, Score } from './verdict';

export interface QuestionSummary extends Omit<Question, 'reference'> {
  readonly effect: View['effect'];
}

export interface ComparedMethod extends Score {
  readonly id: string;
  readonly title: string;
  readonly card: Card;
  readonly hasOverlay: boolean;
}

export interface Comparison {
  readonly questions: readonly QuestionSummary[];
  readonly question: QuestionSummary;
  readonly net: string;
  readonly pin: string;
  /** All of the net's. */
  readonly pins: readonly string[];
  readonly aggressor: string;
  readonly supplyVolts: number;
  readonly reference: Figure;
  readonly methods: readonly ComparedMethod[];
}

export interface MethodOverlay extends Overlay {
  readonly id: string;
  readonly title: string;
  /** Its place among its question's methods, which decides its stroke. */
  readonly rank: number;
}

/** Null if there is no victim, or it has no aggressor. */
export function coupledVictim(scenario: Scenario, view: View): Victim | null {
  const { circuit } = compiled(scenario);
  const net = chooseVictim(circuit, view.victim);
  const victim = net < 0 ? null : solveVictim(circuit, scenario.analysis, net);
  return victim && victim.model.aggressors.length > 0 ? victim : null;
}

/** The named question, or else the first about what the view shows. */
export function chooseQuestion(id: string, view: View): Question {
  return (
    QUESTIONS.find((each) => each.id === id) ?? QUESTIONS.find((each) => effectOf(each) === view.effect) ?? QUESTIONS[0]
  );
}

function summaryOf(question: Question): QuestionSummary {
  const { id, title, quantity, referenceTitle } = question;
  return { id, title, quantity, referenceTitle, effect: effectOf(question) };
}

export function comparison(scenario: Scenario, view: View, questionId: string): Comparison | null {
  const victim = coupledVictim(scenario, view);
  if (!victim) return null;
  const question = chooseQuestion(questionId, view);
  const subject = chooseSubject(victim.linear, effectOf(question), view, scenario.analysis.settings);
  const { reference, rows } = scoreQuestion(question, subject);
  const { net, pin, aggressor } = namesOf(subject);
  return {
    questions: QUESTIONS.map(summaryOf),
    question: summaryOf(question),
    net,
    pin,
    pins: victim.circuit.nets[victim.net].sinks.map((sink) => sink.pin),
    aggressor: aggressor ?? '',
    supplyVolts: victim.circuit.supplyVolts,
    reference,
    methods: rows.map(({ method: { id, title, card }, answer, score }) => ({
      ...score,
      id,
      title,
      card,
      hasOverlay: score.value !== null && 'overlay' in answer && answer.overlay !== undefined,
    })),
  };
}

/** Those of the named methods that draw on this plot, for the sink, edge and aggressor that the view shows. */
export function methodOverlays(
  scenario: Scenario,
  view: View,
  plot: Overlay['plot'],
  ids: readonly string[],
): MethodOverlay[] {
  const victim = coupledVictim(scenario, view);
  if (!victim) return [];
  let subject: Subject | undefined;
  // The curve is always of a delay, and the waveforms are of the view's effect.
  const shown = plot === 'curve' ? 'slowdown' : view.effect;
  const overlays = QUESTIONS.filter((question) => effectOf(question) === shown).flatMap((question) =>
    methodsOf(question).flatMap((method, rank) => {
      if (!ids.includes(method.id)) return [];
      subject ??= chooseSubject(victim.linear, view.effect, view, scenario.analysis.settings);
      const answer = method.answer(subject);
      const overlay = 'declined' in answer ? undefined : answer.overlay?.();
      if (overlay?.plot !== plot) return [];
      const points = overlay.points.filter((point) => point.every(Number.isFinite));
      return [{ id: method.id, title: method.title, rank, plot, points }];
    }),
  );
  // One curve answers two questions, and is drawn once if it is ticked under both.
  return [...new Map(overlays.map((overlay) => [overlay.title, overlay])).values()];
}
