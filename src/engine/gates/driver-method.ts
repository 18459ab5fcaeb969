/** Puts a driver model in the comparison, under the questions that all of them share. */
import type { Method, Question } from '../estimates/method';
import { ofExtremeEdge } from '../estimates/slowdown/question';
import type { DelayEffect, DriverModel } from './driver-model';
import { nonlinear } from './nonlinear/model';

export function changeBy(model: DriverModel, effect: DelayEffect): Method['answer'] {
  return ofExtremeEdge(effect, (subject) => {
    const worst = model.worst(subject, effect);
    return 'declined' in worst ? worst : { value: worst.value, note: worst.note };
  });
}

const referenceTitle = 'Nonlinear drivers, worst alignment found';

export const GATE_SLOWDOWN: Question = {
  id: 'gate-slowdown',
  title: 'Slowdown with real gates',
  quantity: 'slowdownPs',
  referenceTitle,
  reference: changeBy(nonlinear, 'slowdown'),
};

export const GATE_SPEEDUP: Question = {
  id: 'gate-speedup',
  title: 'Speedup with real gates',
  quantity: 'speedupPs',
  referenceTitle,
  reference: changeBy(nonlinear, 'speedup'),
};

export function driverMethod(model: DriverModel): Method {
  const { id, title, card } = model;
  return { id, title, question: GATE_SLOWDOWN, card, answer: changeBy(model, 'slowdown') };
}

/** The twin of a method for the slowdown. */
export function speedupMethod(
  { id, title, card }: Omit<Method, 'question' | 'answer'>,
  answer: Method['answer'],
): Method {
  return { id: `${id}-speedup`, title, question: GATE_SPEEDUP, card, answer };
}
