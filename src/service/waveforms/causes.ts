/** The aggressors' own edges in an alignment: what causes the pulses. */
import type { Circuit } from '../../engine/circuit/circuit';
import { withLinearDrivers } from '../../engine/circuit/variants';
import type { Edge } from '../../engine/circuit/windows';
import type { Alignment } from '../../engine/waveforms/alignment';
import { timeToReach } from '../../engine/waveforms/delay-curve';
import type { Effect } from '../../engine/waveforms/effect';
import { EXACT, ROUTED } from '../../engine/waveforms/precision';
import { victimModel } from '../../engine/waveforms/victim-model';
import type { Waveform } from '../../engine/waveforms/waveform';
import type { Victim } from '../../engine/windows/victim';
import type { Cast } from '../core/cast';
import type { Cause } from '../core/exploration';
import { switchingOf } from './aggressors';

const SAMPLES = 24;

export function causesOf(victim: Victim, moves: Alignment['moves'], edge: Edge, effect: Effect, cast: Cast): Cause[] {
  return moves.flatMap((move, k) => {
    const { net } = victim.model.aggressors[k];
    return move && cast.shown.includes(net) ? causeOf(victim.circuit, net, switchingOf(move, edge, effect), cast) : [];
  });
}

/** An aggressor is a linear driver at its fastest under every model of the victim, so that is the edge drawn. */
export function causeOf(
  circuit: Circuit,
  net: number,
  { edge, time }: { edge: Edge; time: number },
  cast: Cast,
): Cause {
  const model = victimModel(withLinearDrivers(circuit), net, circuit.routed ? ROUTED : EXACT);
  const { ages, levels } = shapeOf(model.response(0, edge, 'speedup').quiet);
  return {
    name: circuit.nets[net].name,
    colour: cast.colourOf(net),
    times: ages.map((age) => time + age),
    levels: edge === 'rise' ? levels : levels.map((level) => 1 - level),
  };
}

const shapes = new WeakMap<Waveform, { readonly ages: Float64Array; readonly levels: Float64Array }>();

function shapeOf(wave: Waveform): { readonly ages: Float64Array; readonly levels: Float64Array } {
  const known = shapes.get(wave);
  if (known) return known;
  const [first, last] = [-wave.ramp / 2, timeToReach(wave, 0.99)];
  // Closer together at the start, where the edge bends most.
  const ages = Float64Array.from({ length: SAMPLES }, (_, k) => first + (last - first) * (k / (SAMPLES - 1)) ** 2);
  const shape = { ages, levels: ages.map((age) => wave.at(age)) };
  shapes.set(wave, shape);
  return shape;
}
