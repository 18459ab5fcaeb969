import type { Method, Overlay, Subject } from '../../estimates/method';
import { sideOf } from '../../waveforms/alignment';
import { evenlySpaced, sampleCurve, skewRange } from '../../waveforms/delay-curve';
import { changeBy, driverMethod, speedupMethod } from '../driver-method';
import type { DelayEffect, DriverModel } from '../driver-model';
import { nonlinear } from '../nonlinear/model';
import { choi, predict } from './choi';
import { linear } from './linear';
import { CORRECTED_MODELS } from './models';
import { switchingProblem } from './superposition';

const CURVE_POINTS = 40;

function curveOf(model: DriverModel, subject: Subject): Overlay['points'] {
  const at = model.atSkew(subject, 'slowdown', 'worst');
  if ('declined' in at) return [];
  const skews = evenlySpaced(...skewRange(switchingProblem(subject, 'slowdown'), subject.aggressor), CURVE_POINTS);
  const points = sampleCurve((skew) => at(skew).value, skews).flat();
  return points.filter(({ change }) => Number.isFinite(change)).map(({ skew, change }) => [skew, change]);
}

/** An upright line at the predicted skew, as tall as the slowdown there. */
function markOf(subject: Subject): Overlay['points'] {
  const { moves, value } = predict(subject, 'slowdown');
  const move = moves[subject.aggressor];
  if (!move) return [];
  const skew = move.time - switchingProblem(subject, 'slowdown').launch;
  return [0, value].map((change) => [skew, change]);
}

/** In ps, and as a share: what the simulator's own steps can make of one alignment. */
const [ROUNDING_PS, ROUNDING] = [0.03, 0.003];

/** Choi's value is a simulated alignment, so where it passes the search it is the search that falls short. */
function choiChange(effect: DelayEffect): Method['answer'] {
  const [predicted, searched] = [choi, nonlinear].map((model) => changeBy(model, effect));
  return (subject) => {
    const [answer, found] = [predicted(subject), searched(subject)];
    if ('declined' in answer || 'declined' in found) return answer;
    if (sideOf(effect) * (answer.value - found.value) <= ROUNDING_PS + ROUNDING * Math.abs(found.value)) return answer;
    return { ...answer, note: 'This alignment can happen and the search missed it, so here the reference is too low.' };
  };
}

function withOverlay(model: DriverModel): Method {
  const method = { ...driverMethod(model), ...(model === choi && { answer: choiChange('slowdown') }) };
  return {
    ...method,
    answer(subject) {
      const answer = method.answer(subject);
      if ('declined' in answer || subject.aggressor < 0) return answer;
      return {
        ...answer,
        overlay: () => ({ plot: 'curve', points: model === choi ? markOf(subject) : curveOf(model, subject) }),
      };
    },
  };
}

export const CORRECTED_METHODS: readonly Method[] = CORRECTED_MODELS.map(withOverlay);

export const CORRECTED_SPEEDUPS: readonly Method[] = [
  speedupMethod(linear, changeBy(linear, 'speedup')),
  speedupMethod(choi, choiChange('speedup')),
];
