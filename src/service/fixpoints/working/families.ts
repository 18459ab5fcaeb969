/** How each family of window models gets from a source time to an arrival. */
import type { Circuit } from '../../../engine/circuit/circuit';
import { settingValue, type SettingValues } from '../../../engine/circuit/settings';
import { EDGES, type Edge, type Interval } from '../../../engine/circuit/windows';
import { sideOf, worstAlignment } from '../../../engine/waveforms/alignment';
import { EDGE_OFFSET, SLOT, type Arrivals } from '../../../engine/windows/arrivals';
import { couplingTable, quietDelayOf, swingOf, wireSwingOf } from '../../../engine/windows/coupling-table';
import { launchesUnder } from '../../../engine/windows/models/gap-state';
import { linkedNets } from '../../../engine/windows/models/observable';
import { sweepVictim } from '../../../engine/windows/models/skew-window';
import { stressedEdges } from '../../../engine/windows/models/stability-intervals';
import { CoarseVictim, Victim } from '../../../engine/windows/victim';
import type { Aggressors, Evaluator, WindowModel } from '../../../engine/windows/window-model';
import { switchingOf } from '../../waveforms/aggressors';
import { addsWaveforms } from '../../waveforms/headline';
import type { Sum, Term } from './sums';

/** One evaluation of one net, with the state that it read. */
export interface Reading {
  readonly circuit: Circuit;
  readonly model: WindowModel;
  readonly evaluator: Evaluator;
  readonly settings: SettingValues;
  readonly net: number;
  readonly arrivals: Arrivals;
  readonly aggressors: Aggressors;
}

/** One end of one edge's window at one sink, with the times that the model gave it. */
export interface Place {
  readonly sink: number;
  readonly edge: Edge;
  readonly end: keyof Interval;
  readonly source: number;
  readonly quietArrival: number;
  readonly arrival: number;
}

export interface Family {
  readonly neighbours: readonly number[];
  /** Which of the nets' windows it compares. `quiet` is the source's plus the delay without noise. */
  readonly reads: 'arrival' | 'source' | 'quiet';
  parts(place: Place): Omit<Sum, 'source' | 'arrival'>;
}

export function familyOf(reading: Reading): Family {
  const { model, evaluator } = reading;
  if (addsWaveforms(model)) return byWaveforms(reading);
  if (model.id === 'skew-window') return bySkewWindows(reading);
  if (model.id === 'active-coupling') return byActiveCoupling(reading);
  if (model.id === 'stability-intervals') return bySlopes(reading);
  if (evaluator.factor) return byFactors(reading);
  return {
    neighbours: [],
    reads: 'arrival',
    parts: ({ source, quietArrival, arrival }) => ({
      quiet: quietArrival - source,
      terms: [],
      ...(model.id !== 'none' && { together: { kind: 'other', ps: arrival - quietArrival } }),
    }),
  };
}

const EFFECT = { early: 'speedup', late: 'slowdown' } as const;

function byWaveforms({ circuit, model, evaluator, net, arrivals, aggressors }: Reading): Family {
  // The kernel times a routed design, and the general search finds the same alignment.
  const byKernel = circuit.routed === true && model.id === 'waveform';
  const Kind = byKernel ? CoarseVictim : Victim;
  const victim = new Kind(circuit, net, arrivals, aggressors, launchesUnder(evaluator, arrivals));
  return {
    neighbours: aggressors === 'quiet' ? [] : victim.model.aggressors.map((each) => each.net),
    reads: 'source',
    parts({ sink, edge, end, source, quietArrival, arrival }) {
      const problem = victim.problem(sink, edge, EFFECT[end], source);
      const { value, moves } = worstAlignment(problem);
      const terms = moves.map((move): Term =>
        move ? { acts: true, share: move.harm, switching: switchingOf(move, edge, EFFECT[end]) } : { acts: false },
      );
      const quiet = byKernel ? quietArrival - source : problem.response.quietDelay;
      const ps = byKernel ? arrival - quietArrival : value;
      return { quiet, terms, together: { kind: 'noise', ps } };
    },
  };
}

function bySkewWindows({ circuit, settings, net, arrivals, aggressors }: Reading): Family {
  const victim = new Victim(circuit, net, arrivals, aggressors);
  return {
    neighbours: aggressors === 'quiet' ? [] : victim.model.aggressors.map((each) => each.net),
    reads: 'source',
    parts({ sink, edge, end, source }) {
      const effect = EFFECT[end];
      const { moment, aggressors: swept } = sweepVictim(victim, { sink, edge, effect }, settings);
      const terms = swept.map(({ windows, harm }): Term => {
        const acts = windows.some(({ early, late }) => early <= moment && moment <= late);
        return { acts, ps: acts ? sideOf(effect) * harm : 0 };
      });
      const quiet = victim.model.response(sink, edge, effect).quietDelay;
      return { quiet, terms, together: { kind: 'launch', ps: moment - source } };
    },
  };
}

/** The quiet delay, and by neighbour what counting its capacitor once more adds to that. */
function elmoreOf(
  { circuit, net }: Reading,
  { sink, edge, end }: Place,
): Pick<Sum, 'quiet' | 'elmore'> & { swings: number[] } {
  const table = couplingTable(circuit);
  const column = EDGE_OFFSET[edge] + Number(end === 'late');
  const weights = new Float64Array(table.firstLink[net + 1] - table.firstLink[net]);
  const quiet = quietDelayOf(table, net, sink, column);
  const swings = [...weights.keys()].map((k) => swingOf(table, net, sink, column, weights.with(k, 1)));
  // A routed design's quiet delay is the library's.
  if (circuit.routed) return { quiet, swings };
  const [resistance, load] = [table.resistance[SLOT * net + column], table.load[net]];
  return { quiet, elmore: { resistance, load, wire: wireSwingOf(table, net, sink, null) }, swings };
}

function byFactors(reading: Reading): Family {
  const { circuit, model, evaluator, net, arrivals, aggressors } = reading;
  const neighbours = linkedNets(circuit, net);
  return {
    neighbours,
    reads: model.id === 'theta-driver' ? 'quiet' : 'arrival',
    parts(place) {
      const { swings, ...quiet } = elmoreOf(reading, place);
      const terms = neighbours.map((other, k): Term => {
        const factor = evaluator.factor?.(net, other, place.end, arrivals, aggressors) ?? 1;
        return { acts: factor !== 1, factor, ps: (factor - 1) * swings[k] };
      });
      return { ...quiet, terms };
    },
  };
}

function byActiveCoupling(reading: Reading): Family {
  const { circuit, evaluator, net, arrivals, aggressors } = reading;
  const [switches, first] = [evaluator.switches?.(), couplingTable(circuit).firstLink[net]];
  return {
    neighbours: linkedNets(circuit, net),
    reads: 'arrival',
    parts(place) {
      const { swings, ...quiet } = elmoreOf(reading, place);
      const isOn = (k: number): boolean =>
        aggressors === 'windows'
          ? switches?.holds(2 * (first + k) + EDGES.indexOf(place.edge), arrivals) === true
          : aggressors === 'always';
      const terms = swings.map((swing, k): Term =>
        place.end === 'late' && isOn(k)
          ? { acts: true, ...(quiet.elmore && { share: swing / quiet.quiet }) }
          : { acts: false },
      );
      return { ...quiet, terms, together: { kind: 'knock', ps: place.arrival - place.quietArrival } };
    },
  };
}

function bySlopes(reading: Reading): Family {
  const { circuit, evaluator, net, arrivals, aggressors } = reading;
  const stressed = stressedEdges(circuit, net, arrivals, aggressors);
  const launches = launchesUnder(evaluator, arrivals)?.(net);
  return {
    neighbours: linkedNets(circuit, net),
    reads: 'arrival',
    parts(place) {
      const { sink, edge, end, source } = place;
      const { quiet, elmore } = elmoreOf(reading, place);
      const timings = (launches?.[edge] ?? []).map((interval) => stressed[edge].endOf(interval, end));
      const side = sideOf(EFFECT[end]);
      const deciding = timings.reduce((a, b) => (side * b.arrivals[sink] > side * a.arrivals[sink] ? b : a));
      const terms = deciding.observable.map((acts) => ({ acts }));
      return { quiet, elmore, terms, together: { kind: 'slope', ps: deciding.arrivals[sink] - source - quiet } };
    },
  };
}

/** The model's rule, with what it takes to apply it by hand. */
export function ruleOf(model: WindowModel, settings: SettingValues, { routed }: Circuit): string {
  const [value] = (model.settings ?? []).map((setting) => settingValue(setting, settings));
  const theta = `θ(t) = t / ${value} ps, kept between 0 and 1.`;
  const oneSided =
    'A capacitor counts 1 + θ(own latest − its earliest) times at the latest, and 1 − θ(its latest − own earliest) times at the earliest.';
  const rules: Partial<Record<string, string>> = {
    'theta-step': `${oneSided} θ(t) is 1 from t = 0 on, and 0 before.`,
    theta: `${oneSided} ${theta}`,
    'theta-driver': `${oneSided} The windows compared leave out their own noise. ${theta}`,
    'theta-two-sided': `A capacitor counts 1 + θ(own latest − its earliest) − θ(own latest − its latest) times at the latest, and the mirror image at the earliest. ${theta}`,
    'active-coupling': routed
      ? undefined
      : `A neighbour that may still be moving as the edge starts knocks it back by its share of the quiet delay τ. With k the sum of those shares, the edge loses τ ln(1 + k / max(0.01, 1 − ${value} − k)).`,
    waveform:
      'Each neighbour switches at the moment in its window that adds most noise. The edge arrives when the quiet waveform is that much noise past 50%, or at the earliest that much short of it.',
  };
  return rules[model.id] ?? model.summary;
}
