/** Samples a driver model's traces for the waveform plot, with the linear answer beside them. */
import type { Outcome } from '../../../engine/gates/driver-model';
import { arrivalOf } from '../../../engine/gates/driver-trials';
import { valueAt } from '../../../engine/gates/simulator/signal';
import { crossingTimes, type Trace } from '../../../engine/gates/simulator/trial';
import { evenlySpaced } from '../../../engine/waveforms/delay-curve';
import type { Cast } from '../../core/cast';
import type { VictimDetail, Waveforms } from '../../core/exploration';
import { causeOf } from '../../waveforms/causes';
import { decidingTime } from './cases';

const SAMPLES = 60;

/** The picture spans the time in which a trace is this share of its swing away from both of its ends. */
const VISIBLE = 0.04;

export function modelWaveforms(title: string, outcome: Outcome, linear: VictimDetail, cast: Cast): Waveforms {
  const { edge, effect, waveforms } = linear;
  const { circuit, actors } = outcome.trial;
  const traces = outcome.traces();
  const deciding = decidingTime(traces.noisy, edge, effect);
  const times = sampleTimes(traces.noisy, traces.quiet, waveforms.times, deciding);
  const sample = (trace: Trace): Float64Array => times.map((time) => valueAt(trace.times, trace.sink, time));
  const [quiet, noisy] = [sample(traces.quiet), sample(traces.noisy)];
  const movers = actors.slice(1).filter(({ move }) => typeof move !== 'number');
  const only = movers.length === 1 && cast.shown.includes(movers[0].net) ? movers[0].net : null;
  const pulse = {
    name: only === null ? null : circuit.nets[only].name,
    colour: only === null ? -1 : cast.colourOf(only),
    values: noisy.map((value, k) => value - quiet[k]),
  };
  return {
    times,
    quiet,
    noisy,
    pulses: movers.length > 0 ? [pulse] : [],
    causes: movers.flatMap(({ net, move }) =>
      typeof move !== 'number' && cast.shown.includes(net) ? causeOf(circuit, net, move, cast) : [],
    ),
    launch: waveforms.launch,
    quietCrossing: effect === 'glitch' ? null : arrivalOf(traces.quiet, effect),
    crossings: crossingTimes(traces.noisy.times, traces.noisy.sink),
    decidingTime: Number.isFinite(outcome.value) ? deciding : Math.sign(outcome.value) * Infinity,
    value: outcome.value,
    isWorst: waveforms.isWorst,
    model: { title, linear: { times: waveforms.times, noisy: waveforms.noisy } },
  };
}

/** The linear picture's range, widened to hold the model's edge, with the model's own points. */
function sampleTimes(noisy: Trace, quiet: Trace, linear: Float64Array, deciding: number): Float64Array {
  const { times, sink } = noisy;
  const margin = VISIBLE * (Math.max(...sink) - Math.min(...sink));
  const begins = times[Math.max(0, sink.findIndex((value) => Math.abs(value - sink[0]) > margin) - 1)];
  const ends = times[sink.findLastIndex((value) => Math.abs(value - sink[sink.length - 1]) > 2 * margin)] ?? deciding;
  const span = linear[linear.length - 1] - linear[0];
  // A stray pulse far from the edge does not squeeze the picture.
  const first = Math.min(linear[0], deciding - span / 10, Math.max(begins, linear[0] - span / 2));
  const last = Math.max(linear[linear.length - 1], deciding + span / 10, Math.min(ends, deciding + span));
  const own = [...times, ...quiet.times, deciding].filter((time) => time > first && time < last);
  return Float64Array.from(new Set([...evenlySpaced(first, last, SAMPLES), ...own])).sort();
}
