/**
 * Chen, Kukimoto, Teng and Keutzer, "On Convergence of Switching Windows Computation in Presence of Crosstalk Noise".
 * With x a latest and y an earliest arrival, aggressor j delays net i by θ(xᵢ − yⱼ) of their coupling's Elmore swing,
 * and hurries it by θ(xⱼ − yᵢ). θ is one-sided: an aggressor that finished long ago still counts.
 */
import type { Circuit } from '../../circuit/circuit';
import { settingValue, type Setting } from '../../circuit/settings';
import { eitherEdge, happens, type Interval } from '../../circuit/windows';
import { SLOT, type Arrivals } from '../arrivals';
import { writeLaunch } from '../launch';
import { TOUCHING } from '../overlap';
import type { Evaluator, WindowModel } from '../window-model';
import { additiveEvaluator } from './additive';
import { leadOf, sharedPeriod } from './lead';
import { quietDelayRanges } from './quiet-delays';

const WIDTH: Setting = { id: 'thetaWidthPs', label: 'Width of θ', unit: 'ps', fallback: 50, min: 0, max: 1e6 };

type Theta = (lead: number) => number;
type WindowOf = (net: number, arrivals: Arrivals) => Interval;

const step: Theta = (lead) => (lead >= -TOUCHING ? 1 : 0);

function ramp(width: number): Theta {
  return width === 0 ? step : (lead) => Math.min(1, Math.max(0, lead / width));
}

const noisyWindow: WindowOf = (net, arrivals) => eitherEdge(arrivals.ofNet(net));

/** The paper's x̄ and ȳ: what comes through the gate, plus the net's own delay without noise. */
function driverSideWindow(circuit: Circuit): WindowOf {
  const delays = quietDelayRanges(circuit);
  const launch = new Float64Array(SLOT);
  return (net, arrivals) => {
    writeLaunch(circuit, net, arrivals, launch);
    const at = (column: number): number => launch[column] + delays[SLOT * net + column];
    return { early: Math.min(at(0), at(2)), late: Math.max(at(1), at(3)) };
  };
}

function oneSided(circuit: Circuit, theta: Theta, side: 'sink' | 'driver'): Evaluator {
  const windowOf = side === 'sink' ? noisyWindow : driverSideWindow(circuit);
  return additiveEvaluator(circuit, {
    readsLaunches: side === 'driver',
    weight: (net, other, arrivals) =>
      theta(leadOf(windowOf(net, arrivals), windowOf(other, arrivals), sharedPeriod(circuit, net, other))),
  });
}

/** Eq. 7, θ(xᵢ − yⱼ) − θ(xᵢ − xⱼ), and its mirror image for the early edge. */
function twoSided(circuit: Circuit, theta: Theta): Evaluator {
  const weigh = (net: number, other: number, arrivals: Arrivals, end: keyof Interval): number => {
    const [own, theirs] = [noisyWindow(net, arrivals), noisyWindow(other, arrivals)];
    if (!happens(own) || !happens(theirs)) return 0;
    const period = sharedPeriod(circuit, net, other);
    const length = theirs.late - theirs.early;
    const lead = end === 'late' ? own.late - theirs.early : theirs.late - own.early;
    if (period === 'unrelated' || !Number.isFinite(lead)) return 1;
    const at = (time: number): number => theta(time) - theta(time - length);
    if (period === null) return at(lead);
    const phase = lead - period * Math.floor(lead / period);
    return Math.min(1, at(phase) + at(phase + period));
  };
  return additiveEvaluator(circuit, {
    weight: (net, other, arrivals) => weigh(net, other, arrivals, 'late'),
    earlyWeight: (net, other, arrivals) => weigh(net, other, arrivals, 'early'),
  });
}

export const thetaStepModel: WindowModel = {
  id: 'theta-step',
  title: 'Step θ',
  summary:
    'An aggressor counts in full once the victim’s latest arrival reaches its earliest. An estimate, not a bound.',
  discrete: true,
  prepare: (circuit) => oneSided(circuit, step, 'sink'),
};

export const thetaModel: WindowModel = {
  id: 'theta',
  title: 'Continuous θ',
  summary:
    'An aggressor counts more the further the victim’s latest arrival passes its earliest. An estimate, not a bound.',
  settings: [WIDTH],
  prepare: (circuit, settings) => oneSided(circuit, ramp(settingValue(WIDTH, settings)), 'sink'),
};

export const driverThetaModel: WindowModel = {
  id: 'theta-driver',
  title: 'Driver-side θ',
  summary:
    'Continuous θ, tested before a net’s own noise is added, so that a coupling cannot keep itself active. An estimate, not a bound.',
  settings: [WIDTH],
  prepare: (circuit, settings) => oneSided(circuit, ramp(settingValue(WIDTH, settings)), 'driver'),
};

export const twoSidedThetaModel: WindowModel = {
  id: 'theta-two-sided',
  title: 'Two-sided θ',
  summary:
    'Continuous θ that fades again once the aggressor has finished. It is not monotone, and may oscillate. An estimate, not a bound.',
  nonMonotone: true,
  settings: [WIDTH],
  prepare: (circuit, settings) => twoSided(circuit, ramp(settingValue(WIDTH, settings))),
};
