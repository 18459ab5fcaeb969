/** Finding ports and pins by name, and telling a gate's arcs from those that launch a storage element. */
import type { Arc } from '../../circuit/circuit';
import type { Launch, PinRef, TimedDesign } from '../timed-design';

/** A net's driving pin, as a sink's index. */
export const DRIVER = -1;

export interface PinPlace {
  readonly net: number;
  readonly sink: number;
}

/** Where each of the named pins is. An inout port is in two places. */
export function placesOf({ circuit, nets }: TimedDesign, names: Iterable<string>): Map<string, PinPlace[]> {
  const places = new Map<string, PinPlace[]>(Array.from(names, (name) => [name, []]));
  if (places.size === 0) return places;
  // Hashing every name in the design takes far longer than ruling most out by their length and last character.
  const marks = new Uint8Array(MARKS);
  for (const name of places.keys()) marks[markOf(name)] = 1;
  for (let net = 0; net < nets.length; net++) {
    const { driverPin } = nets[net];
    const { sinks } = circuit.nets[net];
    if (driverPin !== null && marks[markOf(driverPin)]) places.get(driverPin)?.push({ net, sink: DRIVER });
    for (let sink = 0; sink < sinks.length; sink++)
      if (marks[markOf(sinks[sink].pin)]) places.get(sinks[sink].pin)?.push({ net, sink });
  }
  return places;
}

const MARKS = 2 ** 12;

function markOf(name: string): number {
  return (128 * name.length + name.charCodeAt(name.length - 1)) & (MARKS - 1);
}

/** `instance:PIN` in its two parts. A port has no instance. */
export function splitPin(name: string): { instance: string | null; pin: string } {
  const colon = name.lastIndexOf(':');
  return { instance: colon < 0 ? null : name.slice(0, colon), pin: name.slice(colon + 1) };
}

export function launchesByNet({ launches }: TimedDesign): Map<number, Launch[]> {
  const byNet = new Map<number, Launch[]>();
  for (const launch of launches) byNet.set(launch.net, [...(byNet.get(launch.net) ?? []), launch]);
  return byNet;
}

/** By net, the arcs that a path goes through. It begins afresh at a flip-flop or a latch. */
export function gateArcs({ circuit, launches }: TimedDesign): (readonly Arc[])[] {
  const arcs = circuit.nets.map((net) => net.arcs);
  const from = (pin: PinRef | null, arc: Arc): boolean => pin?.net === arc.fromNet && pin.sink === arc.fromSink;
  for (const { net, clockPin, transparent, delay } of launches) {
    // A macro may also have a combinational arc from its clock, which stays.
    const launching = (arc: Arc): boolean =>
      from(clockPin, arc) &&
      arc.fromEdge === clockPin?.edge &&
      arc.minDelay === delay[arc.toEdge].early &&
      arc.maxDelay === delay[arc.toEdge].late;
    arcs[net] = arcs[net].filter((arc) => !launching(arc) && !from(transparent, arc));
  }
  return arcs;
}
