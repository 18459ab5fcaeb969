/** The methods that fit a straight edge to the whole noisy transition, and the hybrid that picks by its crossings. */
import type { Declined } from '../driver-model';
import { valueAt } from '../simulator/signal';
import type { Signal } from '../simulator/source';
import { crossingTimes } from '../simulator/trial';
import { fitEnergy } from './points';
import {
  criticalRegion,
  earliestStart,
  equivalentMethod,
  firstCrossing,
  lastCrossing,
  type Fit,
  type RisingEdge,
} from './rising';
import { STRAIGHT } from './shapes';
import { fitLine, gainByLevel, weightedSamples } from './weighted';

export const leastSquares = equivalentMethod(
  {
    id: 'least-squares',
    title: 'Least squares (LSF3)',
    card: {
      idea: 'The straight line nearest to the noisy input, from its first 10% crossing to its last 90% crossing.',
      formula: String.raw`\min_{a,b} \int_{t_{10,\text{first}}}^{t_{90,\text{last}}} \big(v(t) - at - b\big)^2 dt`,
      assumptions: 'Every moment counts alike, even after the receiver has switched.',
      source: { paper: 'nazarian-sensitivity', where: 'section 2.2' },
      claim: 'Mean errors of 31 to 49 ps, and at worst 125 ps, on three 130 nm circuits.',
    },
  },
  STRAIGHT,
  ({ noisy }) => fitLine(weightedSamples(noisy, criticalRegion(noisy), () => 1)),
);

function overlap(input: Signal, output: Signal): boolean {
  return firstCrossing(output, 0.1) < lastCrossing(input, 0.9);
}

function fitTimeWeighted(edge: RisingEdge): Fit | Declined {
  const { noisy, quiet, respond } = edge;
  const response = respond(quiet);
  if ('declined' in response) return response;
  if (!overlap(quiet, response.output))
    return {
      declined: 'The quiet output starts only after the quiet input has ended, so there is no gain to weight by.',
    };
  const gain = gainByLevel(quiet, response.output, 0.1, 0.9);
  const gainAt = (_: number, time: number): number => gain(valueAt(quiet.times, quiet.values, time));
  return fitLine(weightedSamples(noisy, criticalRegion(quiet), gainAt), earliestStart(edge));
}

export const timeWeighted = equivalentMethod(
  {
    id: 'wls5',
    title: 'Weighted by time (WLS5)',
    card: {
      idea: 'Nazarian’s reading of Hashimoto’s method: a least-squares line in which each moment counts by the gain that the receiver has at that same moment of the quiet edge.',
      formula: String.raw`\min_{a,b} \int_{t^\text{quiet}_{10}}^{t^\text{quiet}_{90}} \rho^\text{quiet}(t)\,\big(v(t) - at - b\big)^2 dt`,
      assumptions:
        'The receiver switches when it would have without noise: later noise is not seen. Its quiet input and output overlap.',
      source: { paper: 'nazarian-sensitivity', where: 'section 2.4' },
      claim: 'Mean errors of 10 to 17 ps, and at worst 49 ps, on three 130 nm circuits.',
    },
  },
  STRAIGHT,
  fitTimeWeighted,
);

/**
 * An output that starts only after the input has ended is moved back by δ, so that their 50% points meet and the gain
 * exists. The paper then moves the result forward by δ. Here the receiver adds that delay itself, so the line stays put.
 */
function fitSensitivity(edge: RisingEdge): Fit | Declined {
  const { noisy, quiet, respond } = edge;
  const response = respond(quiet);
  if ('declined' in response) return response;
  const { output, outputTime } = response;
  const overlaps = overlap(quiet, output);
  const shift = overlaps ? 0 : outputTime - lastCrossing(quiet, 0.5);
  const gain = gainByLevel(quiet, { ...output, times: output.times.map((time) => time - shift) }, 0.1, 0.9);
  const note = `The quiet input and output do not overlap, so the gain is read with the output ${shift.toFixed(1)} ps earlier.`;
  const fit = fitLine(weightedSamples(noisy, criticalRegion(noisy), gain), earliestStart(edge));
  return overlaps ? fit : { note, ...fit };
}

export const sensitivity = equivalentMethod(
  {
    id: 'sensitivity',
    title: 'Sensitivity (SDP)',
    card: {
      idea: 'A least-squares line in which each moment counts by the gain that the receiver has when its quiet input is at the same voltage.',
      formula: String.raw`\min_{a,b} \int \rho\big(v(t)\big)\,\big(v(t) - at - b\big)^2 dt, \quad \rho = \left|\frac{\partial v_\text{out}}{\partial v_\text{in}}\right|_\text{quiet}`,
      assumptions:
        'The gain depends on the input’s level alone, so a dip counts even after the receiver has switched. An output that does not overlap its input is shifted onto it first.',
      source: { paper: 'nazarian-sensitivity', where: 'section 3.1' },
      claim: 'Mean errors of 10 to 16 ps, and at worst 47 ps, on three 130 nm circuits.',
    },
  },
  STRAIGHT,
  fitSensitivity,
);

export const hybrid = equivalentMethod(
  {
    id: 'hybrid',
    title: 'Hybrid (SDP + E4)',
    card: {
      idea: 'Equal area for an input that crosses 50% once, and sensitivity for one that crosses it more often.',
      formula: String.raw`\Gamma = \begin{cases} \Gamma_\text{E4} & \text{one crossing} \\ \Gamma_\text{SDP} & \text{otherwise} \end{cases}`,
      assumptions: 'Those of the method that it picks. Its answer jumps where the number of crossings changes.',
      source: { paper: 'nazarian-sensitivity', where: 'section 4.4' },
      claim: 'Mean errors of 9 to 13 ps, and at worst 47 ps, on three 130 nm circuits.',
    },
  },
  STRAIGHT,
  (edge) => (crossingTimes(edge.noisy.times, edge.noisy.values).length === 1 ? fitEnergy(edge) : fitSensitivity(edge)),
);
