/** Finds the switching that timing leaves out, and follows it downstream: no window holds it, but neighbours feel it. */
import { ANY_TIME, type Untimed } from '../../circuit/circuit';
import { evaluateLogic } from '../../circuit/logic';
import { EDGES, happens, type Edge, type EdgeWindows } from '../../circuit/windows';
import { cellAt, PORT, type Report, type Terminal } from '../link/linked';
import { clocksAt, hasUntimedEdges } from './clock-network';
import type { DelayCalculator } from './delay-calculator';
import { byEdge, entryDelay } from './derated';
import type { TimingGraph } from './graph';
import type { Sources } from './sources';
import { NO_TIMEBASE } from './timebases';

type Origin = Pick<Untimed, 'cause' | 'from'>;

/** The other causes are reported where they are found. */
const NOTICES: Partial<Record<Untimed['cause'], string>> = {
  disabled: 'Nets behind a disabled arc, which may switch at any time',
  asynchronous: 'Nets with an asynchronous set or reset, which may switch at any time unless case analysis holds it',
  'black-box': 'Outputs that their library gives no timing, which may switch at any time',
  release: 'Three-state nets, which may switch at any time',
  'latch-clocks': 'Latch outputs with several clocks, which may switch at any time',
};

/** By net, for those that have any: why, and an `input` that holds each edge that no timed arc brings. */
export function untimedSwitching(
  calculator: DelayCalculator,
  sources: Sources,
  report: Report,
): Map<number, { untimed: Untimed; input: EdgeWindows }> {
  const { graph } = calculator;
  const origins = new Map<number, Origin>();
  for (const net of graph.order) {
    const cause = graph.constants.nets[net] === null ? ownCause(graph, net) : undefined;
    if (!cause) continue;
    origins.set(net, { cause, from: net });
    const known = graph.design.nets[net].drivers.every((driver) => cellAt(graph.design, driver));
    const notice = cause === 'black-box' && !known ? undefined : NOTICES[cause];
    if (notice) report(notice, graph.design.nets[net].name);
  }
  const found = new Map<number, { untimed: Untimed; input: EdgeWindows }>();
  if (origins.size === 0) return found;
  spread(graph, origins);

  const switches = { rise: new Uint8Array(graph.order.length), fall: new Uint8Array(graph.order.length) };
  for (const net of graph.order) {
    const { input, arcs, timebase } = sources.nets[net];
    const origin = origins.get(net);
    const timed = (edge: Edge): boolean =>
      happens(input[edge]) || arcs.some((arc) => arc.toEdge === edge && switches[arc.fromEdge][arc.fromNet]);
    if (origin) {
      found.set(net, {
        untimed: { ...origin, timebase: timebase === NO_TIMEBASE ? ANY_TIME : timebase },
        input: EDGES.every(timed) ? input : byEdge((edge) => (timed(edge) ? input : entryDelay(calculator, net))[edge]),
      });
    }
    for (const edge of EDGES) switches[edge][net] = origin || timed(edge) ? 1 : 0;
  }
  return found;
}

function ownCause(graph: TimingGraph, net: number): Untimed['cause'] | undefined {
  const { design, arcs, untimedArcs, roots } = graph;
  if (roots.has(net)) return undefined;
  if (untimedArcs[net].length > 0) return untimedArcs[net][0].cause;
  const { drivers, sinks } = design.nets[net];
  const mayFloat = (driver: Terminal): boolean => {
    const floats = cellAt(design, driver)?.pins.get(driver.pin)?.threeState;
    const values = graph.constants.pins.get(driver.instance);
    return floats ? evaluateLogic(floats, (pin) => values?.get(pin) ?? null) !== false : false;
  };
  const undescribed = (driver: Terminal): boolean =>
    driver.instance !== PORT && !cellAt(design, driver)?.arcs.some(({ to }) => to === driver.pin);
  if (drivers.some(undescribed)) return 'black-box';
  // Once its drivers let go, a port or a pin of unknown direction may drive it.
  if (drivers.length > 0 && drivers.every(mayFloat) && sinks.some((sink) => !cellAt(design, sink))) return 'release';
  for (const input of arcs[net]) {
    const { role, fromEdge } = input;
    if (role === 'cut') return 'loop';
    if (role !== 'clock' || !arcs[net].some((arc) => arc.role === 'transparent')) continue;
    const openings = clocksAt(graph, input).filter(({ edge }) => edge === fromEdge).length;
    if (openings !== 1 || hasUntimedEdges(graph, input)) return openings === 0 ? 'unclocked' : 'latch-clocks';
  }
  return undefined;
}

/** Through gates, open latches and clock pins. An enable is taken not to move its clock. */
function spread({ arcs }: TimingGraph, origins: Map<number, Origin>): void {
  // Each net's readers are a linked list, which is built backwards so that it runs forwards.
  const first = new Int32Array(arcs.length).fill(-1);
  const readers: number[] = [];
  const next: number[] = [];
  for (let net = arcs.length - 1; net >= 0; net--) {
    for (let k = 0; k < arcs[net].length; k++) {
      const { net: from, role } = arcs[net][k];
      if (role === 'gating' || (first[from] >= 0 && readers[first[from]] === net)) continue;
      next.push(first[from]);
      first[from] = readers.push(net) - 1;
    }
  }
  for (const [net, origin] of origins) {
    for (let at = first[net]; at >= 0; at = next[at]) if (!origins.has(readers[at])) origins.set(readers[at], origin);
  }
}
