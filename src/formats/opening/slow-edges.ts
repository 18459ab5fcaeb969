import { ANY_TIME, type Circuit } from '../../engine/circuit/circuit';
import { flatWire } from '../../engine/circuit/flat-wire';
import { InputError } from '../../engine/circuit/problems';
import { clipped } from '../text/notices';

/** The solver tries each repeat of an aggressor's window that falls within the victim's edge. */
const MAX_PERIODS = 10_000;

/**
 * Refuses an edge that lasts absurdly many clock periods, which only a wrong unit gives. The error is placed in `file`,
 * which holds the wires, and names the `others` that hold the drivers, loads and clocks.
 */
export function checkSlowEdges({ nets, timebases }: Circuit, file?: string, others: readonly string[] = []): void {
  for (let net = 0; net < nets.length; net++) {
    const { name, driver, sinks, timebase } = nets[net];
    const period = timebase === ANY_TIME ? null : timebases[timebase].period;
    if (period === null) continue;
    const wire = flatWire(nets[net].wire);
    let capacitance = wire.totalGroundCap() + wire.totalCoupling(net);
    for (let k = 0; k < sinks.length; k++) capacitance += sinks[k].load;
    // The largest resistor rather than their sum, which says nothing of a wide tree or a mesh.
    const resistance = Math.max(driver.rise.resistance, driver.fall.resistance) + wire.largestResistance();
    const duration = Math.max(driver.rise.slowRamp, driver.fall.slowRamp) + resistance * capacitance;
    if (duration <= MAX_PERIODS * period) continue;
    const [edge, clock] = [duration, period].map((time) => `${Number(time.toPrecision(3))} ps`);
    const elsewhere = others.length > 0 ? `, here and in ${others.join(', ')}` : '';
    throw new InputError(
      `Net ${clipped(name)} takes about ${edge} to switch, over the limit of ${MAX_PERIODS.toLocaleString('en')} ` +
        `clock periods of ${clock}. Check the units of its load, its wire, its driver and the clock${elsewhere}.`,
      { file },
    );
  }
}
