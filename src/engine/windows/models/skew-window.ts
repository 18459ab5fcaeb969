/**
 * Xiao and Marek-Sadowska, "Functional Correlation Analysis in Crosstalk Induced Critical Paths Identification", §2.
 * An aggressor's effective skew window holds the skews at which it alone changes the delay noticeably, and it is taken
 * to do its worst anywhere in there. That gives it an affected window among the victim's source times. A sweep over
 * those finds the moment at which the victim, with all that can then act together, arrives latest or earliest.
 */
import { settingValue, type Setting, type SettingValues } from '../../circuit/settings';
import { ALWAYS, EDGES, happens, hull, NEVER, overlap, type Edge, type Interval } from '../../circuit/windows';
import { sideOf, worstArrival } from '../../waveforms/alignment';
import type { SinkResponse } from '../../waveforms/response';
import { EDGE_OFFSET, SLOT } from '../arrivals';
import { clusterInputsOf } from '../cluster-inputs';
import { CoarseVictim, Victim } from '../victim';
import type { WindowModel } from '../window-model';
import { sweepAffected, type Affected, type Winner } from './sweep-affected';

type DelayEffect = 'slowdown' | 'speedup';

const LEAST_CHANGE: Setting = {
  id: 'skewLeastPercent',
  label: 'Least change (%)',
  unit: '',
  fallback: 5,
  min: 0.1,
  max: 100,
};

/** In ps. The ends of a skew window are rounded outwards. */
const RESOLUTION = 0.01;
const FURTHEST_SKEW = 1e9;

interface EffectiveSkew {
  /** The aggressor's source time minus the victim's. NEVER if it changes the delay too little at any skew. */
  readonly skews: Interval;
  /** The size of its largest change of delay. */
  readonly harm: number;
}

/** Where `holds`, which is true below some point and false above it, changes. */
function boundary(holds: (at: number) => boolean, scale: number): number {
  let [low, high] = [-scale, scale];
  while (!holds(low) && low > -FURTHEST_SKEW) low *= 2;
  while (holds(high) && high < FURTHEST_SKEW) high *= 2;
  while (high - low > RESOLUTION) {
    const middle = (low + high) / 2;
    if (holds(middle)) low = middle;
    else high = middle;
  }
  return high;
}

/** A delay change curve may jump, but the worst over all skews beyond a point is monotone in it, and can be bisected. */
function effectiveSkew(response: SinkResponse, aggressor: number, effect: DelayEffect, share: number): EffectiveSkew {
  const harmWithin = (skews: Interval): number => {
    const threats = [{ pulse: response.pulses[aggressor], direct: [skews], reverse: [] }];
    return sideOf(effect) * (worstArrival({ effect, response, launch: 0, threats }) - response.quietDelay);
  };
  const least = Math.max(RESOLUTION, share * response.quietDelay);
  const harm = harmWithin(ALWAYS);
  if (harm < least) return { skews: NEVER, harm };
  const scale = Math.max(1, 2 * response.quietDelay);
  const late = boundary((skew) => harmWithin({ early: skew, late: Infinity }) >= least, scale);
  const early = -boundary((skew) => harmWithin({ early: -Infinity, late: -skew }) >= least, scale);
  return { skews: { early, late }, harm };
}

/** Skew windows do not depend on arrivals, so they outlast the iteration and any edit that keeps the cluster. */
const known = new WeakMap<SinkResponse, Partial<Record<DelayEffect, { share: number; all: EffectiveSkew[] }>>>();

function effectiveSkews(response: SinkResponse, effect: DelayEffect, share: number): readonly EffectiveSkew[] {
  const kept = known.get(response);
  if (kept?.[effect]?.share === share) return kept[effect].all;
  const all = response.pulses.map((_, aggressor) => effectiveSkew(response, aggressor, effect, share));
  known.set(response, { ...kept, [effect]: { share, all } });
  return all;
}

export interface SkewSweep extends Winner {
  /** In the order of the victim's aggressors. */
  readonly aggressors: readonly (EffectiveSkew & Affected)[];
  readonly arrival: number;
}

export function sweepVictim(
  victim: Victim,
  { sink, edge, effect }: { readonly sink: number; readonly edge: Edge; readonly effect: DelayEffect },
  settings: SettingValues,
): SkewSweep {
  const { response, threats } = victim.problem(sink, edge, effect);
  const share = settingValue(LEAST_CHANGE, settings) / 100;
  const launch = victim.launch[edge];
  const aggressors = threats.map(({ direct }, k) => {
    const { skews, harm } = effectiveSkews(response, effect, share)[k];
    const reach = (source: Interval): Interval => ({
      early: source.early - skews.late,
      late: source.late - skews.early,
    });
    const windows = happens(skews) ? merged(direct.map(reach)).map((window) => overlap(window, launch)) : [];
    return { skews, harm, windows: windows.filter(happens) };
  });
  const side = sideOf(effect);
  const winner = sweepAffected(launch, aggressors, side);
  const library = victim.circuit.nets[victim.net].sinks[sink].delay?.[edge][side > 0 ? 'late' : 'early'];
  return { ...winner, aggressors, arrival: winner.moment + (library ?? response.quietDelay) + side * winner.harm };
}

/** A clocked aggressor's repeats, which come in order, may run together. It must still count only once. */
function merged(windows: readonly Interval[]): Interval[] {
  const apart: Interval[] = [];
  for (const window of windows) {
    const last = apart.at(-1);
    if (last && window.early <= last.late) apart[apart.length - 1] = hull(last, window);
    else apart.push(window);
  }
  return apart;
}

export const skewWindowModel: WindowModel = {
  id: 'skew-window',
  title: 'Effective skew windows',
  summary:
    'Each aggressor does its worst anywhere in its skew window. A sweep finds those that can act together. An estimate, not a bound.',
  settings: [LEAST_CHANGE],
  prepare: (circuit, settings) => ({
    evaluate(net, arrivals, aggressors, slots): undefined {
      const victim = new (circuit.routed ? CoarseVictim : Victim)(circuit, net, arrivals, aggressors);
      circuit.nets[net].sinks.forEach((_, sink) => {
        for (const edge of EDGES) {
          const at = SLOT * sink + EDGE_OFFSET[edge];
          const switches = happens(victim.launch[edge]);
          const arrival = (effect: DelayEffect): number =>
            sweepVictim(victim, { sink, edge, effect }, settings).arrival;
          slots[at] = switches ? arrival('speedup') : NEVER.early;
          slots[at + 1] = switches ? arrival('slowdown') : NEVER.late;
        }
      });
    },
    visitInputs: clusterInputsOf(circuit),
  }),
};
