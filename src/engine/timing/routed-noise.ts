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
import type { Threat } from '../electrical/envelope';
import { ROUTED } from '../electrical/precision';
import { reachOf, type Reach } from '../electrical/reach';
import { harmfulEdge, victimModel, type SinkResponse, type VictimModel } from '../electrical/victim-model';
import { EDGE_OFFSET, SLOT, type Arrivals } from './arrivals';
import { writeLaunch } from './launch';

type DelayEffect = 'slowdown' | 'speedup';

/** A window that has moved less than this, in ps, has kept its place. */
const STILL = 0.002;

/** The latest answers for one response. A few, since an edit repeats the iteration's passes in turn. */
const REMEMBERED = 4;

interface Known {
  readonly response: SinkResponse;
  readonly reach: Reach;
  readonly answers: { readonly places: readonly number[]; readonly change: number }[];
}

/** By sink, then effect, then edge. */
const knownByModel = new WeakMap<VictimModel, (Known | undefined)[]>();
const slot = new Float64Array(SLOT);

/** One net among its aggressors' windows. Without `arrivals` they may all switch at any time. */
export class RoutedVictim {
  readonly model: VictimModel;
  private readonly known: (Known | undefined)[];
  private readonly period: number | null;
  /** A slot for each aggressor: its launch, or all time if it is not timed against the victim. */
  private readonly windows: number[] = [];

  constructor(circuit: Circuit, net: number, arrivals: Arrivals | null) {
    this.model = victimModel(circuit, net, ROUTED);
    this.known = knownByModel.get(this.model) ?? [];
    if (this.known.length === 0) knownByModel.set(this.model, this.known);
    const { timebase } = circuit.nets[net];
    this.period = timebase === ANY_TIME ? null : circuit.timebases[timebase].period;
    for (const aggressor of this.model.aggressors) {
      const timed = timebase !== ANY_TIME && circuit.nets[aggressor.net].timebase === timebase;
      if (arrivals) writeLaunch(circuit, aggressor.net, arrivals, slot);
      for (let at = 0; at < SLOT; at += 2) {
        if (arrivals && (timed || slot[at] > slot[at + 1])) this.windows.push(slot[at], slot[at + 1]);
        else this.windows.push(-Infinity, Infinity);
      }
    }
  }

  /** The worst signed change of delay to a sink, for an edge whose source passes 50% at `launch`. */
  change(sink: number, edge: Edge, effect: DelayEffect, launch: number): number {
    if (this.windows.length === 0 || !Number.isFinite(launch)) return 0;
    const index = 4 * this.model.twins[sink] + EDGE_OFFSET[edge] + Number(effect === 'slowdown');
    const { response, reach, answers } = (this.known[index] ??= this.learn(sink, edge, effect));
    const places = this.placesOf(response, reach, EDGE_OFFSET[harmfulEdge(edge, effect)], launch);
    for (const answer of answers) if (samePlaces(answer.places, places)) return answer.change;
    const change = search(response, reach, effect, places);
    if (answers.unshift({ places: places.slice(), change }) > REMEMBERED) answers.pop();
    return change;
  }

  private learn(sink: number, edge: Edge, effect: DelayEffect): Known {
    const response = this.model.response(sink, edge, effect);
    return { response, reach: reachOf(response, effect), answers: [] };
  }

  /** The sum of the peaks that are free to align, then (aggressor, early, late) for each window that is partly so. */
  private placesOf({ peaks, ramps }: SinkResponse, reach: Reach, offset: number, launch: number): number[] {
    const { period, windows } = this;
    const places = [0];
    for (let k = 0; k < ramps.length - 1; k++) {
      const early = windows[SLOT * k + offset] - launch;
      const late = windows[SLOT * k + offset + 1] - launch;
      if (early > late) continue;
      const peak = peaks[2 * k];
      const peakTime = peaks[2 * k + 1];
      const from = reach.first - peakTime;
      const to = reach.last - peakTime;
      const repeats = period !== null && late - early < period;
      const always = period !== null && !repeats;
      const earliest = reach.from - ramps[k + 1] / 2;
      const latest = reach.last + ramps[k + 1] / 2;
      const mark = places.length;
      let shift = repeats ? Math.ceil((earliest - late) / period) * period : 0;
      for (; always || (early + shift <= latest && late + shift >= earliest); shift += repeats ? period : Infinity) {
        if (always || (early + shift <= from && late + shift >= to)) {
          places.length = mark;
          if (reach.overwhelmed)
            places.push(
              k,
              always ? earliest : Math.max(earliest, early + shift),
              always ? latest : Math.min(latest, late + shift),
            );
          else places[0] += peak;
          break;
        }
        // The end of a window that lies beyond the best moments makes no difference.
        const opens = reach.overwhelmed ? earliest : Math.min(from, late + shift);
        const closes = reach.overwhelmed ? latest : Math.max(to, early + shift);
        places.push(k, Math.max(opens, early + shift), Math.min(closes, late + shift));
      }
    }
    return places;
  }
}

function samePlaces(a: readonly number[], b: readonly number[]): boolean {
  if (a.length !== b.length || a[0] !== b[0]) return false;
  for (let k = 1; k < a.length; k++) if (Math.abs(a[k] - b[k]) >= STILL) return false;
  return true;
}

function search(response: SinkResponse, reach: Reach, effect: DelayEffect, places: readonly number[]): number {
  const { quiet, quietDelay } = response;
  if (places.length === 1 && places[0] === 0) return 0;
  const threats: (Threat & { direct: Interval[] })[] = [];
  for (let at = 1; at < places.length; at += 3) {
    if (at === 1 || places[at] !== places[at - 3])
      threats.push({ pulse: response.pulse(places[at]), direct: [], reverse: NONE });
    threats[threats.length - 1].direct.push({ early: places[at + 1], late: places[at + 2] });
  }
  const side = effect === 'slowdown' ? 1 : -1;
  const time = extremeCrossing(quiet, 0, threats, side, quietDelay, places[0]);
  return side * Math.max(0, side * (Math.max(time, reach.first) - quietDelay));
}

const NONE: readonly Interval[] = [];
