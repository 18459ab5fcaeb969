/** Setup, hold, recovery and removal margins at the slews that each instance sees. */
import { evaluateLogic } from '../../circuit/logic';
import { EDGES, type Edge } from '../../circuit/windows';
import { lookUp, type CheckArc } from '../library';
import type { PinCheck } from '../timed-design';
import type { DelayCalculator } from './delay-calculator';

export function pinChecks(calculator: DelayCalculator): PinCheck[] {
  return [...libraryChecks(calculator), ...calculator.graph.gatingChecks];
}

function libraryChecks(calculator: DelayCalculator): PinCheck[] {
  const { design, constants, constraints } = calculator.graph;
  const disabled = new Set(constraints.disabledArcs.map(({ instance, from, to }) => [instance, from, to].join()));
  const all: PinCheck[] = [];
  design.instances.forEach(({ name, cell, pins }, instance) => {
    if (!cell || cell.checks.length === 0) return;
    const values = constants.pins.get(instance);
    const checks = new Map<string, PinCheck>();
    for (const { kind, clock, clockEdge, data: dataPin, when, tables } of cell.checks) {
      const [clockPin, data] = [pins.get(clock), pins.get(dataPin)];
      if (!clockPin || !data || values?.has(clock) || values?.has(dataPin)) continue;
      if (when && evaluateLogic(when, (pin) => values?.get(pin) ?? null) === false) continue;
      // A check with no condition is the default, and gives way to one whose condition holds.
      const replaces = (other: CheckArc): boolean =>
        other.kind === kind &&
        other.clock === clock &&
        other.data === dataPin &&
        other.when !== null &&
        evaluateLogic(other.when, (pin) => values?.get(pin) ?? null) === true;
      if (!when && values && cell.checks.some(replaces)) continue;
      if (
        disabled.size > 0 &&
        [`${clock},${dataPin}`, `${clock},`, `,${dataPin}`].some((ends) => disabled.has(`${name},${ends}`))
      )
        continue;
      const side = kind === 'setup' || kind === 'recovery' ? 'late' : 'early';
      // The capturing clock is at its earliest for a late check, and at its latest for an early one.
      const clockSlew = calculator.clockSlewAt(clockPin, clockEdge)[side === 'late' ? 'early' : 'late'];
      const key = `${kind} ${clock} ${clockEdge} ${dataPin}`;
      const margin: Partial<Record<Edge, number>> = { ...checks.get(key)?.margin };
      for (const edge of EDGES) {
        const table = tables[edge];
        if (!table) continue;
        margin[edge] = Math.max(
          margin[edge] ?? -Infinity,
          lookUp(table, clockSlew, calculator.slewAt(data, edge)[side]),
        );
      }
      const isLatch =
        cell.storage === 'latch' && cell.arcs.some((arc) => arc.from === dataPin && arc.kind === 'combinational');
      checks.set(key, {
        kind,
        side,
        data,
        clockPin: { net: clockPin.net, sink: clockPin.sink, edge: clockEdge },
        isLatch,
        margin,
      });
    }
    for (const check of checks.values()) all.push(check);
  });
  return all;
}
