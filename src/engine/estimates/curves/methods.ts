import type { Card, Method } from '../method';
import { analyticCurve } from './analytic';
import { inSituCurve } from './in-situ';
import { quadraticCurve } from './quadratic';
import { CURVE_PEAK, CURVE_WIDTH, peakOf, widthOf, type CurveModel } from './questions';

interface CurveMethod {
  readonly id: string;
  readonly title: string;
  readonly model: CurveModel;
  readonly card: Card;
  readonly widthClaim?: string;
}

const CURVES: readonly CurveMethod[] = [
  {
    id: 'analytic-dcc',
    title: 'Analytic curve',
    model: (_response, _aggressor, subject) => analyticCurve(subject),
    card: {
      idea: 'No simulation: closed forms give the pulse and the quiet edge. The edge becomes one exponential, the pulse a ramp with an exponential tail, and the curve is where their sum last passes 50%.',
      formula: String.raw`\Delta = -\tau_r \ln\bigl(1 - 2 f(t_0 + \Delta - k)\bigr)`,
      assumptions:
        'Two like lines take the two-pole model, and other nets the 2-π model. The edge is fitted at 50% and 60%, and the tail at half height.',
      source: { paper: 'agarwal-dcc', where: 'eqs. 1–7' },
      claim: '8% on average for the peak, on two fully coupled lines.',
    },
    widthClaim: '17% on average for the width, on two fully coupled lines.',
  },
  {
    id: 'in-situ',
    title: 'In-situ curve',
    model: inSituCurve,
    card: {
      idea: 'An exponential edge and a ramp with an exponential tail are fitted to one simulation, and replaced by their tangents at the quiet crossing. The peak alone comes from the exponential itself.',
      formula: String.raw`\Delta = \frac{f(t_0 - k)}{1/2\tau_r - f'(t_0 - k)},\quad \Delta_{\max} = -\tau_r \ln(1 - 2V_p)`,
      assumptions: 'The change of delay is small beside the edge and the pulse, so that both are straight over it.',
      source: { paper: 'chen-quadratic-dcc', where: 'eqs. 1–5' },
      claim: '19% on average along the curve, with ten aggressors.',
    },
  },
  {
    id: 'quadratic-dcc',
    title: 'Quadratic curve',
    model: quadraticCurve,
    card: {
      idea: 'A smooth edge and a round-topped pulse are fitted to one simulation. Their sum G is replaced by a parabola at the quiet crossing, and the curve is its root.',
      formula: String.raw`\Delta = \frac{-G_1 + \sqrt{G_1^2 - 2\,(G_0 - \tfrac12)\,G_2}}{G_2}`,
      assumptions:
        'The pulse is wide beside the change of delay. The parabola cannot see a pulse that starts after the quiet crossing.',
      source: { paper: 'chen-quadratic-dcc', where: 'eqs. 6–18' },
      claim: 'Under 5% on average along the curve, with ten aggressors.',
    },
  },
];

export const CURVE_METHODS: readonly Method[] = [
  ...CURVES.map(({ id, title, model, card }): Method => ({
    id,
    title,
    card,
    question: CURVE_PEAK,
    answer: (subject) => peakOf(subject, model),
  })),
  ...CURVES.map(({ id, title, model, card, widthClaim }): Method => ({
    id: `${id}-width`,
    title,
    card: { ...card, claim: widthClaim },
    question: CURVE_WIDTH,
    answer: (subject) => widthOf(subject, model),
  })),
];
