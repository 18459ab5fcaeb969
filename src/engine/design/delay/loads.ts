/** What a net's driver has to charge, for early and for late edges. */
import type { Edge } from '../../circuit/windows';
import { wireLoad, type WireLoad } from '../../circuit/wire-load';
import { doubles } from '../../waveforms/doubles';
import type { Environment } from '../environment';
import { cellAt, PORT, type LinkedDesign, type Terminal } from '../link/linked';
import type { Side } from '../sides';

export interface NetLoads {
  /** The least that each sink, and then each driver, may have. */
  readonly pins: readonly number[];
  readonly extracted: Readonly<Record<Side, WireLoad>>;
  /** What the constraints put in the wire's place, if anything. */
  readonly stated?: Readonly<Record<Side, WireLoad>>;
}

export function totalOf({ near, far }: WireLoad): number {
  return near + far;
}

function loadOf(design: LinkedDesign, environment: Environment, end: Terminal, edge: Edge, side: Side): number {
  if (end.weightless) return 0;
  if (end.instance === PORT) return environment.loads.get(end.name)?.[edge][side] ?? end.statedLoad;
  const pin = cellAt(design, end)?.pins.get(end.pin);
  if (!pin) return end.statedLoad;
  return pin.capacitanceRange?.[edge]?.[side] ?? (edge === 'rise' ? pin.capacitance.rise : pin.capacitance.fall);
}

export function loadsOf(design: LinkedDesign, environment: Environment, net: number, edge: Edge): NetLoads {
  const linked = design.nets[net];
  const { drivers, sinks } = linked;
  const least = doubles(sinks.length + drivers.length);
  const most = doubles(least.length);
  let alike = true;
  for (let k = 0; k < least.length; k++) {
    const end = k < sinks.length ? sinks[k] : drivers[k - sinks.length];
    const counted = k >= sinks.length && sinks.includes(end);
    least[k] = counted ? 0 : loadOf(design, environment, end, edge, 'early');
    most[k] = counted ? 0 : Math.max(least[k], loadOf(design, environment, end, edge, 'late'));
    alike &&= most[k] === least[k];
  }
  const early = wireLoad(linked, net, least);
  const extracted = { early, late: alike ? early : wireLoad(linked, net, most) };
  const given = environment.netLoads.size > 0 ? environment.netLoads.get(drivers.at(0)?.name ?? '') : undefined;
  if (!given) return { pins: least, extracted, stated: undefined };
  const lumped = (side: Side, pins: readonly number[]): WireLoad => {
    const { capacitance = 0, includesPins = false } = given[side] ?? {};
    const near = includesPins ? capacitance : pins.reduce((sum, load) => sum + load, capacitance);
    return { near, resistance: 0, far: 0, elmore: sinks.map(() => 0) };
  };
  return { pins: least, extracted, stated: { early: lumped('early', least), late: lumped('late', most) } };
}
