/** How far a search's answer can move when windows do, found without searching. See `threats.ts` for what counts. */
import { PULSE_FADED } from '../../thresholds';
import { CASES } from './cluster';
import { Doubles } from './memory';
import { Response } from './response';
import { takeEdge } from './wave';

/** In ps. Each of the two sets of windows counts from its own launch. */
export function driftOf(
  response: Response,
  windows: Doubles,
  launch: f64,
  before: Doubles,
  launchBefore: f64,
  period: f64,
): f64 {
  let noise: f64 = 0;
  for (let member = 1; member < response.members; member++) {
    const at = CASES * (member - 1);
    const switches = windows[at] <= windows[at + 1];
    if (switches !== before[at] <= before[at + 1]) return Infinity;
    if (!switches) continue;
    const early = windows[at] - launch;
    const late = windows[at + 1] - launch;
    const earlyBefore = before[at] - launchBefore;
    const lateBefore = before[at + 1] - launchBefore;
    if (early === earlyBefore && late === lateBefore) continue;
    if (period < Infinity && late - early >= period && lateBefore - earlyBefore >= period) continue;
    if (response.overwhelmed) return Infinity;
    if (early !== earlyBefore)
      noise += openingMoved(response, member, min(early, earlyBefore), max(early, earlyBefore), period);
    if (late !== lateBefore)
      noise += closingMoved(response, member, min(late, lateBefore), max(late, lateBefore), period);
  }
  if (noise === 0) return 0;
  const edge = takeEdge(response);
  return noise / max(0, min(edge.slopeAt(response.first), edge.slopeAt(response.last)));
}

/** The whole periods that take a time to `bound` or just past it. */
function shiftPast(time: f64, bound: f64, period: f64): f64 {
  return period < Infinity ? ceil((bound - time) / period) * period : 0;
}

/** The most that the pulse's height changes when its window's start moves between `from` and `to`. */
function openingMoved(response: Response, member: i32, from: f64, to: f64, period: f64): f64 {
  const source = response.source(member);
  if (!isFinite(to - from)) return Infinity;
  const soonest = response.first - source.peakTime;
  const shift = shiftPast(to, soonest, period);
  if (to + shift < soonest || from + shift > response.last + source.ramp / 2) return 0;
  return min(source.peak, (to - from) * steepest(response, member));
}

/** The same for its end, which counts for less the longer the pulse has faded. */
function closingMoved(response: Response, member: i32, from: f64, to: f64, period: f64): f64 {
  const source = response.source(member);
  if (!isFinite(to - from)) return Infinity;
  // Of the repeats that close before the pulse can peak at the last crossing, the latest.
  const latest = response.last - source.peakTime;
  const shift = -shiftPast(-from, -latest, period);
  if (from + shift > latest) return 0;
  const age = response.first - (to + shift);
  let faded = max(0, age - source.ramp / 2) * response.rates[0];
  let slope = steepest(response, member);
  if (source.fadesFrom < Infinity) {
    faded = max(faded, (age - source.fadesFrom) * source.fadeRate);
    slope = max(slope, source.peak * source.fadeRate);
  }
  return faded > 2 * PULSE_FADED ? 0 : min(source.peak, (to - from) * slope * Math.exp(-faded));
}

/** No slope of the pulse is steeper. */
function steepest(response: Response, member: i32): f64 {
  const weights = response.weights(member);
  let sum: f64 = 0;
  for (let mode = 0; mode < response.order; mode++) sum += abs(weights[mode]) * response.rates[mode];
  return sum;
}
