/**
 * The waveform model's change of delay for a whole routed design, in AssemblyScript with SIMD.
 * `../kernel.ts` calls it, and `npm run kernel` compiles it.
 */
import { FADED, OVERWHELMING, PULSE_FADED, SETTLED } from '../../thresholds';
import { GATE_FADE, GATE_MEMORY } from '../layout';
import { buildCluster, CASES } from './cluster';
import { extremeCrossing } from './crossing';
import { driftOf } from './drift';
import { fallHarms, isSlowdown } from './drivers';
import { prepareLanczos, project, projectionOf } from './lanczos';
import { Doubles, freeFrom, Integers, take, takeIntegers } from './memory';
import { findPeaks } from './peaks';
import { Response, setFading, takeResponse } from './response';
import { isSteady, setSteady, setWindows, steadyHarm } from './threats';
import { diagonalise } from './tridiagonal';
import { takeEdge } from './wave';

export { begin } from './memory';

/**
 * Solves a cluster at some of its victim's `nodes`. The solution runs from the address returned up to `solutionEnd`:
 * the offset of each `Response`, by node and then case, and the responses.
 */
export function solve(nodes: Doubles, nodeCount: i32, gates: Doubles, packed: Doubles, members: i32): usize {
  const cluster = buildCluster(packed, members, gates);
  prepareLanczos(cluster);
  const offsets = takeIntegers(CASES * nodeCount);
  const solution = changetype<usize>(offsets);
  for (let node = 0; node < nodeCount; node++) {
    project(cluster, nodes.integer(node));
    for (let column = 0; column < CASES; column++) {
      diagonalise(projectionOf(column));
      const response = takeResponse(cluster, node, column, projectionOf(column));
      findPeaks(response);
      const gate = cluster.gate(column);
      if (cluster.hasGate(column) && isFinite(gate[GATE_MEMORY]))
        setFading(response, gate[GATE_MEMORY], gate[GATE_FADE]);
      findReach(response, sideOf(column));
      offsets[CASES * node + column] = i32(changetype<usize>(response) - solution);
    }
  }
  return solution;
}

export function solutionEnd(): usize {
  return take(0);
}

/**
 * The worst signed change of delay at one of a solution's nodes, for an edge whose source passes 50% at `launch`.
 * `windows` has a slot for each aggressor. The edge is moved to have `quietDelay`, unless that is NaN.
 */
export function change(
  solution: Integers,
  node: i32,
  column: i32,
  windows: Doubles,
  launch: f64,
  period: f64,
  quietDelay: f64,
): f64 {
  const response = responseIn(solution, node, column);
  const side = sideOf(column);
  const mark = take(0);
  if (!isNaN(quietDelay)) launch += quietDelay - response.quietDelay;
  setWindows(response, windows.from(fallHarms(column) ? 2 : 0), launch, period);
  let time = response.quietDelay;
  if (!isSteady() || steadyHarm > 0) time = extremeCrossing(takeEdge(response), side, time, limitOf(response, side));
  freeFrom(mark);
  return side * max(0, side * (max(time, response.first) - response.quietDelay));
}

/** About the most that `change` can differ from what it was with the windows `before`, from `launchBefore`. */
export function drift(
  solution: Integers,
  node: i32,
  column: i32,
  windows: Doubles,
  before: Doubles,
  launch: f64,
  launchBefore: f64,
  period: f64,
  quietDelay: f64,
): f64 {
  const response = responseIn(solution, node, column);
  const mark = take(0);
  const moved = isNaN(quietDelay) ? 0 : quietDelay - response.quietDelay;
  const edge = fallHarms(column) ? 2 : 0;
  const most = driftOf(response, windows.from(edge), launch + moved, before.from(edge), launchBefore + moved, period);
  freeFrom(mark);
  return most;
}

/** The sum of all the pulses' peaks at one of a solution's nodes. */
export function peaks(solution: Integers, node: i32, column: i32): f64 {
  return peaksOf(responseIn(solution, node, column));
}

function responseIn(solution: Integers, node: i32, column: i32): Response {
  return changetype<Response>(changetype<usize>(solution) + solution[CASES * node + column]);
}

function peaksOf(response: Response): f64 {
  let sum: f64 = 0;
  for (let member = 1; member < response.members; member++) sum += response.source(member).peak;
  return sum;
}

/** Pulses that overwhelm the victim can pull it back over 50% until the last that counts has faded. */
function limitOf(response: Response, side: f64): f64 {
  if (side < 0) return response.first;
  if (!response.overwhelmed) return response.last;
  let longestRamp: f64 = 0;
  for (let member = 1; member < response.members; member++)
    longestRamp = max(longestRamp, response.source(member).ramp);
  return response.last + longestRamp + FADED / response.rates[0];
}

function sideOf(column: i32): f64 {
  return isSlowdown(column) ? 1 : -1;
}

function findReach(response: Response, side: f64): void {
  const quiet = takeEdge(response);
  const settling = 1 / response.rates[0];
  const harm = peaksOf(response);
  // Under steady noise the edge crosses once, so neither search need look further.
  setSteady(0);
  const quietDelay = extremeCrossing(quiet, 1, Math.LN2 * quiet.lag * quiet.ramp, -Infinity);
  response.quietDelay = quietDelay;
  response.overwhelmed = harm > OVERWHELMING;
  setSteady(harm);
  const whole = side > 0 ? quiet.ramp / 2 + SETTLED / quiet.rates[0] : -quiet.ramp / 2;
  const extreme = response.overwhelmed ? whole : extremeCrossing(quiet, side, quietDelay, quietDelay);
  response.first = min(quietDelay, extreme);
  response.last = max(quietDelay, extreme);
  response.from = response.first - PULSE_FADED * settling;
  freeFrom(changetype<usize>(quiet));
}
