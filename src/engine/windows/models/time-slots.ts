/**
 * Windows as sets of equal time slots (Chen, Kukimoto and Keutzer, "Refining Switching Window by Time Slots for
 * Crosstalk Noise Calculation"). A source's slots are moved by the wire's and the next gate's delay and rounded
 * outwards once, so that one slot sets the two that it then straddles. Each bitmap is kept as its runs of set slots,
 * which lets a window be endless. As in §2.5 the slots range over the exact window, so rounding only ever fills gaps.
 * The paper's delays are fixed; here a run's two ends also take their worst crosstalk.
 */
import { ANY_TIME, type Circuit } from '../../circuit/circuit';
import { topologicalOrder } from '../../circuit/graph';
import { InputError } from '../../circuit/problems';
import { settingValue, type Setting } from '../../circuit/settings';
import {
  byEdge,
  spanOf,
  toSlots,
  union,
  unpack,
  within,
  type EdgeStretches,
  type Stretches,
} from '../../circuit/stretches';
import { EDGES, eitherEdge, happens, type Edge, type Interval } from '../../circuit/windows';
import { worstArrival } from '../../waveforms/alignment';
import { Arrivals, SLOT } from '../arrivals';
import { couplingTable, wireSwingOf } from '../coupling-table';
import { launchOf } from '../launch';
import { Victim, type Launches } from '../victim';
import type { Aggressors, WindowModel } from '../window-model';
import { additiveEvaluator } from './additive';
import { arrivalStretches, launchStretches, packEdges, writeSpans, type GapEvaluator } from './gap-state';
import { routedRuns } from './routed-runs';
import { waveformModel } from './waveform';

export const SLOT_SIZE: Setting = { id: 'slotPs', label: 'Slot size', unit: 'ps', fallback: 10, min: 1e-6, max: 1e6 };
export const GLITCH_LIMIT: Setting = {
  id: 'glitchLimit',
  label: 'Glitch limit',
  unit: '',
  fallback: 0.3,
  min: 0.001,
  max: 1,
};

/** With every other slot set, a slot costs 8 bytes, so a state stays under 256 MB. */
const MOST_SLOTS = 2 ** 25;

export const timeSlotsModel: WindowModel = {
  id: 'time-slots',
  title: 'Time slots',
  summary: 'A window is the set of time slots that some path can reach. An aggressor does no harm in its gaps.',
  isBound: true,
  settings: [SLOT_SIZE, GLITCH_LIMIT],
  prepare(circuit, settings): GapEvaluator {
    const size = settingValue(SLOT_SIZE, settings);
    checkFits(circuit, size);
    // A net of unknown timing counts from its own source, where no grid applies.
    const slotted = (net: number, stretches: EdgeStretches): EdgeStretches =>
      circuit.nets[net].timebase === ANY_TIME ? stretches : byEdge((edge) => toSlots(stretches[edge], size));
    const launches: GapEvaluator['launches'] = (net, arrivals) => {
      const exact = launchStretches(circuit, net, arrivals);
      const rounded = slotted(net, exact);
      return byEdge((edge) => within(spanOf(exact[edge]), rounded[edge]));
    };
    return {
      ...waveformModel.prepare(circuit, settings),
      launches,
      intervals: (net, arrivals) => slotted(net, arrivalStretches(circuit, net, arrivals)),
      evaluate(net, arrivals, aggressors, slots) {
        const runs = launches(net, arrivals);
        const bySink = (circuit.routed ? routedRuns : drawnRuns)(circuit, net, arrivals, aggressors, (each) =>
          each === net ? runs : launches(each, arrivals),
        );
        const spread = byEdge((edge) =>
          union(
            runs[edge].map((run, k) =>
              spreadOf(
                circuit,
                net,
                run,
                bySink.map((at) => at[edge][k]),
              ),
            ),
          ),
        );
        const joined = bySink.map((at) => byEdge((edge) => union(at[edge])));
        writeSpans(joined, slots);
        return packEdges([...joined, spread]);
      },
    };
  },
};

/** By sink: one interval for each run. */
function drawnRuns(
  circuit: Circuit,
  net: number,
  arrivals: Arrivals,
  aggressors: Aggressors,
  launches: Launches,
): EdgeStretches[] {
  const victim = new Victim(circuit, net, arrivals, aggressors, launches);
  return circuit.nets[net].sinks.map((_, sink) => byEdge((edge) => arrive(victim, sink, edge, launches(net)[edge])));
}

function arrive(victim: Victim, sink: number, edge: Edge, runs: Stretches): Stretches {
  const at = (launch: number, effect: 'speedup' | 'slowdown'): number =>
    Number.isFinite(launch) ? worstArrival(victim.problem(sink, edge, effect, launch)) : launch;
  return runs.map(({ early, late }) => ({ early: at(early, 'speedup'), late: at(late, 'slowdown') }));
}

/** The interconnect spread of §2.1: from the driver's pin to the last sink. `atSinks` are the launch's arrivals. */
export function spreadOf(circuit: Circuit, net: number, launch: Interval, atSinks: readonly Interval[]): Interval {
  const table = couplingTable(circuit);
  const atPin = Math.min(...atSinks.map(({ early }, sink) => early - wireSwingOf(table, net, sink, null)));
  return happens(launch) ? { early: atPin, late: Math.max(...atSinks.map(({ late }) => late)) } : launch;
}

/** The slots of that spread. */
export function spreadSlots({ nets }: Circuit, net: number, arrivals: Arrivals, size: number): EdgeStretches {
  const details = arrivals.details[net];
  const first = 2 * nets[net].sinks.length;
  return byEdge((edge) => (details ? toSlots(unpack(details, first + EDGES.indexOf(edge)), size) : []));
}

function checkFits(circuit: Circuit, size: number): void {
  const smallest = totalSpan(circuit) / MOST_SLOTS;
  if (size >= smallest) return;
  const step = 10 ** (Math.floor(Math.log10(smallest)) - 1);
  const fits = Number(((Math.floor(smallest / step) + 1) * step).toPrecision(2));
  throw new InputError(
    `Slots of ${size} ps could exhaust memory on this circuit. The smallest slot size that fits is ${fits} ps.`,
  );
}

const spans = new WeakMap<Circuit, number>();

/** The time that all the bitmaps cover together, from one pass of Elmore delays with every coupling active. */
function totalSpan(circuit: Circuit): number {
  const known = spans.get(circuit);
  if (known !== undefined) return known;
  const elmore = additiveEvaluator(circuit, { weight: () => 1 });
  const arrivals = Arrivals.empty(circuit);
  let total = 0;
  for (const net of topologicalOrder(circuit)) {
    const { length } = circuit.nets[net].sinks;
    const slots = new Float64Array(SLOT * length);
    elmore.evaluate(net, arrivals, 'always', slots);
    arrivals.store(net, slots);
    const span = eitherEdge(arrivals.ofNet(net)).late - eitherEdge(launchOf(circuit, net, arrivals)).early;
    if (Number.isFinite(span)) total += span * EDGES.length * (length + 1);
  }
  spans.set(circuit, total);
  return total;
}
