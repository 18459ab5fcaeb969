/** Spreads ties and case analysis through the gates. */
import type { LinkedDesign } from '../link/linked';
import { behaviourOf, type PinValues } from './cell-arcs';

export interface Constants {
  readonly nets: readonly (boolean | null)[];
  /** By instance: its constant inputs, if it has any. */
  readonly pins: ReadonlyMap<number, PinValues>;
}

export function propagateConstants(design: LinkedDesign, cases: ReadonlyMap<string, boolean>): Constants {
  const nets = design.nets.map((): boolean | null => null);
  const pins = new Map<number, Map<string, boolean>>();
  const pending: number[] = [];
  const setNet = (net: number, value: boolean | null): void => {
    if (value === null || nets[net] !== null) return;
    nets[net] = value;
    pending.push(net);
  };
  const gateValue = (net: number): boolean | null => {
    const { drivers } = design.nets[net];
    if (drivers.length !== 1 || drivers[0].instance < 0) return null;
    const { instance, pin } = drivers[0];
    const { cell } = design.instances[instance];
    return cell && behaviourOf(cell, pin, pins.get(instance)).constant;
  };
  const setPin = (instance: number, pin: string, value: boolean | undefined): void => {
    if (value === undefined || instance < 0 || pins.get(instance)?.has(pin)) return;
    pins.set(instance, (pins.get(instance) ?? new Map<string, boolean>()).set(pin, value));
    for (const { net } of design.instances[instance].pins.values()) {
      if (design.nets[net].drivers.at(0)?.instance === instance) setNet(net, gateValue(net));
    }
  };

  design.nets.forEach(({ drivers, tied }, net) =>
    setNet(net, cases.get(drivers.at(0)?.name ?? '') ?? tied ?? gateValue(net)),
  );
  if (cases.size > 0) {
    for (const { sinks } of design.nets)
      for (const sink of sinks) setPin(sink.instance, sink.pin, cases.get(sink.name));
  }
  for (const net of pending) {
    for (const { instance, pin } of design.nets[net].sinks) setPin(instance, pin, nets[net] ?? undefined);
  }
  return { nets, pins };
}
