/**
 * What Ringe's sudden drop costs an edge, and for how long an edge is under way, for both kinds of driver.
 * A resistor charges its net as 1 − e^(−t/τ), with τ the Elmore delay. A library cell is its output transistors'
 * current on a lumped load, as in the paper.
 */
import type { Circuit } from '../../circuit/circuit';
import type { Transition } from '../../circuit/output-stage';
import { EDGES } from '../../circuit/windows';
import { couplingTable, elmoreDelay, swingOf, wireSwingOf } from '../coupling-table';
import { climbTime, turningOn } from '../library-gate';

/** A victim that is nearly all coupling never reaches V + k, so the drop comes here at the latest. */
const HIGHEST_TRIGGER = 0.99;

/** The times from passing V to the arrival, and from the arrival to 1 − V. */
interface Activity {
  readonly before: number;
  readonly after: number;
}

export class ActiveDrop {
  private readonly table;

  constructor(
    private readonly circuit: Circuit,
    private readonly threshold: number,
  ) {
    this.table = couplingTable(circuit);
  }

  /** The time lost in climbing from V to V + k a second time. `active` has a 1 for each link that drops. */
  timeLost(net: number, sink: number, falling: number, active: Float64Array): number {
    const { table, threshold } = this;
    const gate = this.gateOf(net, falling);
    if (!gate) {
      const tau = elmoreDelay(table, net, sink, falling);
      const share = tau > 0 ? swingOf(table, net, sink, 2 * falling + 1, active) / tau : 0;
      return tau * Math.log1p(share / (1 - Math.min(threshold + share, HIGHEST_TRIGGER)));
    }
    let coupled = 0;
    for (let link = table.firstLink[net], k = 0; link < table.firstLink[net + 1]; link++, k++) {
      coupled += active[k] * table.capacitance[link];
    }
    if (coupled === 0) return 0;
    const load = table.load[net] + gate.stage.capacitance;
    const trigger = Math.min(threshold + coupled / load, HIGHEST_TRIGGER);
    const [half, again] = [climbTime(gate, load, 0, 0.5), climbTime(gate, load, trigger - coupled / load, trigger)];
    return turningOn(gate, half + again) - turningOn(gate, half) + wireSwingOf(table, net, sink, active);
  }

  activity(net: number, falling: number): Activity {
    const { circuit, table, threshold } = this;
    const { sinks, driver } = circuit.nets[net];
    const gate = this.gateOf(net, falling);
    if (gate) {
      const load = table.load[net] + gate.stage.capacitance;
      const passes = (level: number): number => turningOn(gate, climbTime(gate, load, 0, level));
      return { before: passes(0.5) - passes(threshold), after: passes(1 - threshold) - passes(0.5) };
    }
    const taus = sinks.map((_, sink) => elmoreDelay(table, net, sink, falling));
    const ramp = circuit.routed ? driver[EDGES[falling]].slowRamp / 2 : 0;
    return {
      before: ramp + (1 + Math.log(1 - threshold)) * Math.min(...taus),
      after: ramp + (-Math.log(threshold) - 1) * Math.max(...taus),
    };
  }

  private gateOf(net: number, falling: number): Transition | undefined {
    const { routed, realGates, nets } = this.circuit;
    return routed && realGates ? nets[net].driver[EDGES[falling]].gate?.slowest : undefined;
  }
}
