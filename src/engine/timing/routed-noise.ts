/**
 * The waveform model's change of delay, arranged for a whole routed design.
 *
 * Most aggressors there are either free to peak whenever the victim could cross, or out of its reach. The first kind
 * add a constant and the second nothing, so only the few between enter the search, and the last answer stands for as
 * long as those few keep their places.
 */
import { ANY_TIME, type Circuit } from '../circuit/circuit';
import type { Edge, Interval } from '../circuit/windows';
import { extremeCrossing } from '../electrical/crossing';
import { doubles } from '../electrical/doubles';
import type { Threat } from '../electrical/envelope';
import { ROUTED } from '../electrical/precision';
import { reachOf, type Reach } from '../electrical/reach';
import { harmfulEdge, victimModel, type SinkResponse, type VictimModel } from '../electrical/victim-model';
import { EDGE_OFFSET, SLOT, type Arrivals } from './arrivals';
import { launchTable } from './launch-table';

type DelayEffect = 'slowdown' | 'speedup';

/** A window that has moved less than this, in ps, has kept its place. */
const STILL = 0.002;

/** The latest answers for one response. A few, since an edit repeats the iteration's passes in turn. */
const REMEMBERED = 8;

/** Each answer is the change of delay, the sum of the free peaks, and then the `places` that it was found for. */
interface Known {
  readonly response: SinkResponse;
  readonly reach: Reach;
  /** The latest used first. */
  answers: (readonly number[])[];
}

const [CHANGE, FREE_PEAKS, FIRST_PLACE] = [0, 1, 2];

/** By sink, then edge, then effect. */
const knownByModel = new WeakMap<VictimModel, (Known | undefined)[]>();

/** Victims are looked at one at a time, so they share room for a slot for each aggressor. */
let windows = new Float64Array(64 * SLOT);
let windowsOwner: RoutedVictim | null = null;

/** The question in hand, laid out as an answer: a place is (aggressor, early, late) for a window that is partly free. */
let places = new Float64Array(256);

/** One net among its aggressors' windows. Without `arrivals` they may all switch at any time. */
export class RoutedVictim {
  readonly model: VictimModel;
  private readonly known: (Known | undefined)[];
  /** Infinite where windows do not repeat. */
  private readonly period: number;

  constructor(
    private readonly circuit: Circuit,
    private readonly net: number,
    private readonly arrivals: Arrivals | null,
  ) {
    this.model = victimModel(circuit, net, ROUTED);
    let known = knownByModel.get(this.model);
    if (!known) knownByModel.set(this.model, (known = new Array<Known>(4 * this.model.twins.length)));
    this.known = known;
    const { timebase } = circuit.nets[net];
    this.period = timebase === ANY_TIME ? Infinity : (circuit.timebases[timebase].period ?? Infinity);
  }

  /** The worst signed change of delay to a sink, for an edge whose source passes 50% at `launch`. */
  change(sink: number, edge: Edge, effect: DelayEffect, launch: number): number {
    if (this.model.members.length === 1 || !Number.isFinite(launch)) return 0;
    if (windowsOwner !== this) this.readWindows();
    const index = 4 * this.model.twins[sink] + offsetOf(edge) + (effect === 'slowdown' ? 1 : 0);
    const known = (this.known[index] ??= this.learn(sink, edge, effect));
    const length = findPlaces(known, offsetOf(harmfulEdge(edge, effect)), launch, this.period);
    if (length === FIRST_PLACE && places[FREE_PEAKS] === 0) return 0;
    return (recall(known, length) ?? remember(known, length, search(known, effect, length)))[CHANGE];
  }

  /** Each aggressor's launch, or all time if it is not timed against the victim. */
  private readWindows(): void {
    const { circuit, net, arrivals } = this;
    const { members } = this.model;
    if (windows.length < SLOT * members.length) windows = new Float64Array(2 * SLOT * members.length);
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    windowsOwner = this;
    const table = arrivals && launchTable(circuit, arrivals);
    const { timebase } = circuit.nets[net];
    for (let member = 1, at = 0; member < members.length; member++, at += SLOT) {
      if (table) table.write(members[member], arrivals, windows, at);
      if (timebase !== ANY_TIME && table?.timebases[members[member]] === timebase) continue;
      for (let k = at; k < at + SLOT; k += 2) {
        if (table && windows[k] > windows[k + 1]) continue;
        windows[k] = -Infinity;
        windows[k + 1] = Infinity;
      }
    }
  }

  private learn(sink: number, edge: Edge, effect: DelayEffect): Known {
    const response = this.model.response(sink, edge, effect);
    return { response, reach: reachOf(response, effect), answers: [] };
  }
}

function offsetOf(edge: Edge): number {
  return edge === 'rise' ? EDGE_OFFSET.rise : EDGE_OFFSET.fall;
}

/** Fills `places`, and returns how much of it is used. */
function findPlaces({ response, reach }: Known, offset: number, launch: number, period: number): number {
  const { peaks, ramps } = response;
  const { first, last, overwhelmed } = reach;
  const slots = windows;
  const periodic = period < Infinity;
  let freePeaks = 0;
  let length = FIRST_PLACE;
  for (let k = 0; k < ramps.length - 1; k++) {
    const early = slots[SLOT * k + offset] - launch;
    const late = slots[SLOT * k + offset + 1] - launch;
    if (early > late) continue;
    const from = first - peaks[2 * k + 1];
    const to = last - peaks[2 * k + 1];
    const earliest = reach.from - ramps[k + 1] / 2;
    const latest = last + ramps[k + 1] / 2;
    if (periodic && !(late - early < period)) {
      if (overwhelmed) length = addPlace(length, k, earliest, latest);
      else freePeaks += peaks[2 * k];
      continue;
    }
    const mark = length;
    let shift = periodic ? Math.ceil((earliest - late) / period) * period : 0;
    for (; early + shift <= latest && late + shift >= earliest; shift += period) {
      const free = early + shift <= from && late + shift >= to;
      if (free) length = mark;
      if (overwhelmed) length = addPlace(length, k, Math.max(earliest, early + shift), Math.min(latest, late + shift));
      else if (free) freePeaks += peaks[2 * k];
      else {
        // The end of a window that lies beyond the best moments makes no difference.
        const opens = Math.max(Math.min(from, late + shift), early + shift);
        length = addPlace(length, k, opens, Math.min(Math.max(to, early + shift), late + shift));
      }
      if (free) break;
    }
  }
  places[FREE_PEAKS] = freePeaks;
  return length;
}

function addPlace(at: number, aggressor: number, early: number, late: number): number {
  if (at + 3 > places.length) {
    const grown = new Float64Array(2 * places.length);
    grown.set(places);
    places = grown;
  }
  places[at] = aggressor;
  places[at + 1] = early;
  places[at + 2] = late;
  return at + 3;
}

function recall({ answers }: Known, length: number): readonly number[] | undefined {
  const asked = places;
  for (let age = 0; age < answers.length; age++) {
    const answer = answers[age];
    if (answer.length !== length || answer[FREE_PEAKS] !== asked[FREE_PEAKS]) continue;
    let k = FIRST_PLACE;
    while (k < length && Math.abs(answer[k] - asked[k]) < STILL) k++;
    if (k < length) continue;
    for (; age > 0; age--) answers[age] = answers[age - 1];
    return (answers[0] = answer);
  }
  return undefined;
}

function remember(known: Known, length: number, change: number): readonly number[] {
  const answer = doubles(length);
  answer[CHANGE] = change;
  for (let k = FREE_PEAKS; k < length; k++) answer[k] = places[k];
  // A list that is grown in place reserves far more room than these need.
  known.answers = known.answers.slice(0, REMEMBERED - 1).toSpliced(0, 0, answer);
  return answer;
}

function search({ response, reach, answers }: Known, effect: DelayEffect, length: number): number {
  const { quiet, quietDelay } = response;
  const threats: (Threat & { direct: Interval[] })[] = [];
  for (let at = FIRST_PLACE; at < length; at += 3) {
    const window = { early: places[at + 1], late: places[at + 2] };
    if (at > FIRST_PLACE && places[at] === places[at - 3]) threats[threats.length - 1].direct.push(window);
    else threats.push({ pulse: response.simplePulse(places[at] | 0), direct: [window], reverse: NONE });
  }
  const side = effect === 'slowdown' ? 1 : -1;
  const guess = quietDelay + (answers.length > 0 ? answers[0][CHANGE] : 0);
  const time = extremeCrossing(
    quiet,
    0,
    threats,
    side,
    Number.isFinite(guess) ? guess : quietDelay,
    places[FREE_PEAKS],
  );
  return side * Math.max(0, side * (Math.max(time, reach.first) - quietDelay));
}

const NONE: readonly Interval[] = [];
