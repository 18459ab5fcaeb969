/**
 * Ringe, Lindenkreuz and Barke, "Static Timing Analysis Taking Crosstalk into Account".
 * When the victim reaches V + k its aggressors drop the whole supply at once, which the capacitive divider
 * k = Cc / (Cc + Cground) turns into a fall back to the low threshold V. The edge is late by the time that it takes to
 * climb that stretch again. The paper leaves out speedup, so early edges are quiet.
 */
import type { Circuit } from '../../circuit/circuit';
import { settingValue, type Setting } from '../../circuit/settings';
import type { Interval } from '../../circuit/windows';
import { SLOT, type Arrivals } from '../arrivals';
import { couplingTable, quietDelayOf } from '../coupling-table';
import { visitFanIn, writeLaunch } from '../launch';
import { TOUCHING } from '../overlap';
import type { Evaluator, Switches, WindowModel } from '../window-model';
import { ActiveDrop } from './active-drop';
import { leadOf, sharedPeriod } from './lead';

/** The paper's 0.2 V, of the 3.3 V that is usual for its 0.5 µm process. */
const THRESHOLD: Setting = {
  id: 'activeThreshold',
  label: 'Threshold / supply',
  unit: '',
  fallback: 0.06,
  min: 0.01,
  max: 0.3,
};

/** When an edge may be under way: from first leaving one rail by the threshold to last coming that near the other. */
function activityOf(
  circuit: Circuit,
  drop: ActiveDrop,
): (net: number, falling: number, arrivals: Arrivals) => Interval {
  const spans = circuit.nets.flatMap((_, net) => [drop.activity(net, 0), drop.activity(net, 1)]);
  return (net, falling, { times }) => {
    const at = SLOT * net + 2 * falling;
    const { before, after } = spans[2 * net + falling];
    return { early: times[at] - before, late: times[at + 1] + after };
  };
}

/** Switch 2 × link + falling is on if the link's aggressor may still be going the other way when that edge starts. */
function activeEvaluator(circuit: Circuit, threshold: number): Evaluator {
  const table = couplingTable(circuit);
  const { firstLink, neighbour } = table;
  const drop = new ActiveDrop(circuit, threshold);
  const activity = activityOf(circuit, drop);
  const weights = new Float64Array(circuit.nets.length);
  const launch = new Float64Array(SLOT);

  const couples = (net: number, index: number, arrivals: Arrivals): boolean => {
    const [other, falling] = [neighbour[index >> 1], index & 1];
    const period = sharedPeriod(circuit, net, other);
    return leadOf(activity(other, 1 - falling, arrivals), activity(net, falling, arrivals), period) >= -TOUCHING;
  };

  const write = (net: number, arrivals: Arrivals, isOn: (index: number) => boolean, slots: Float64Array): undefined => {
    writeLaunch(circuit, net, arrivals, launch);
    for (let falling = 0; falling < 2; falling++) {
      for (let link = firstLink[net], k = 0; link < firstLink[net + 1]; link++, k++) {
        weights[k] = isOn(2 * link + falling) ? 1 : 0;
      }
      for (let sink = 0, at = 2 * falling; sink < circuit.nets[net].sinks.length; sink++) {
        slots[SLOT * sink + at] = launch[at] + quietDelayOf(table, net, sink, at);
        slots[SLOT * sink + at + 1] =
          launch[at + 1] + quietDelayOf(table, net, sink, at + 1) + drop.timeLost(net, sink, falling, weights);
      }
    }
  };

  const switches = (): Switches => {
    const pairs = circuit.nets.flatMap((_, net) =>
      [...neighbour.subarray(firstLink[net], firstLink[net + 1])].flatMap((other) => [
        { net, other },
        { net, other },
      ]),
    );
    return {
      pairs,
      mutual: false,
      holds: (index, arrivals) => couples(pairs[index].net, index, arrivals),
      evaluate: (net, arrivals, on, slots) => write(net, arrivals, (index) => on[index] === 1, slots),
    };
  };

  return {
    evaluate(net, arrivals, aggressors, slots) {
      const isOn = (index: number): boolean =>
        aggressors === 'windows' ? couples(net, index, arrivals) : aggressors === 'always';
      return write(net, arrivals, isOn, slots);
    },
    visitInputs(net, visit) {
      visitFanIn(circuit, net, visit);
      visit(net);
      for (let link = firstLink[net]; link < firstLink[net + 1]; link++) visit(neighbour[link]);
    },
    switches,
  };
}

export const activeCouplingModel: WindowModel = {
  id: 'active-coupling',
  title: 'Active coupling',
  summary:
    'An aggressor that has not settled drops at once and knocks the victim back to its start. An estimate, not a bound.',
  discrete: true,
  settings: [THRESHOLD],
  prepare: (circuit, settings) => activeEvaluator(circuit, settingValue(THRESHOLD, settings)),
};
