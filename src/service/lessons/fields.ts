/** The numbers of a workspace that a lesson can put beside its text, let a student change, or draw from a range. */
import { ALL_SETTINGS } from '../../engine/all-settings';
import { signalWires } from '../../engine/circuit/drawing/compile';
import type { Drawing, DrawnWire } from '../../engine/circuit/drawing/drawing';
import { extractDrawing } from '../../engine/circuit/drawing/extract';
import { WINDOW_MODELS } from '../../engine/windows/models/models';
import type { Change } from '../../formats/lesson/schema';
import type { Scenario } from '../../formats/scenario/scenario';
import type { Unit } from '../../formats/text/quantity';
import { changeAt } from './stage';

export interface Field {
  /** Such as `wires.victim.driver.rampPs`. */
  readonly path: string;
  readonly label: string;
  /** The wire that it belongs to. */
  readonly wire?: string;
  readonly unit: Unit;
  readonly value: number;
  change(value: number): Change;
}

function field(keys: readonly string[], label: string, unit: Unit, value: number, wire?: string): Field {
  return { path: keys.join('.'), label, wire, unit, value, change: (to) => changeAt(keys, to) };
}

function wireFields(wire: DrawnWire, totals: { resistanceOhm: number; groundFf: number }): Field[] {
  const { name, driver, input } = wire;
  const of = (keys: string, label: string, unit: Unit, value: number | undefined): Field[] =>
    value === undefined ? [] : [field(['wires', name, ...keys.split('.')], label, unit, value, name)];
  const gate = input.kind === 'gate' ? input : undefined;
  const storage = input.kind === 'storage' ? input : undefined;
  return [
    ...of('driver.resistanceOhm', 'Driver resistance', 'ohm', driver.size ? undefined : driver.resistanceOhm),
    ...of('driver.size', 'Gate size', '', driver.size),
    ...of('driver.rampPs', 'Ramp', 'ps', driver.rampPs),
    ...windowFields(wire),
    ...of('input.riseDelayPs', 'Rise delay', 'ps', gate?.riseDelayPs),
    ...of('input.fallDelayPs', 'Fall delay', 'ps', gate?.fallDelayPs),
    ...of('input.clockDelayPs', 'Clock delay', 'ps', storage?.clockDelayPs),
    ...of('input.setupPs', 'Setup time', 'ps', storage?.setupPs),
    ...of('input.holdPs', 'Hold time', 'ps', storage?.holdPs),
    ...of('track', 'Track', '', wire.track),
    ...of('fromUm', 'Driver’s end', 'um', wire.fromUm),
    ...of('toUm', 'Receiver’s end', 'um', wire.toUm),
    ...of('loadFf', 'Receiver load', 'fF', wire.loadFf),
    ...of('resistanceOhm', 'Wire resistance', 'ohm', totals.resistanceOhm),
    ...of('groundFf', 'Ground capacitance', 'fF', totals.groundFf),
  ];
}

/** The earliest time moves the whole window, so that no value of it is refused. */
function windowFields({ name, input }: DrawnWire): Field[] {
  if (input.kind !== 'window' || input.edges === 'none') return [];
  const keys = ['wires', name, 'input'];
  const move = (earlyPs: number): Change => changeAt(keys, { earlyPs, latePs: earlyPs + input.latePs - input.earlyPs });
  return [
    { ...field([...keys, 'earlyPs'], 'Input start', 'ps', input.earlyPs, name), change: move },
    field([...keys, 'latePs'], 'Input end', 'ps', input.latePs, name),
  ];
}

function drawingFields(drawing: Drawing): Field[] {
  const { totals, pairs } = extractDrawing(drawing);
  const couplings = pairs.map(({ wires, overrideFf, geometricFf }) => {
    const [a, b] = wires.map((index) => drawing.wires[index].name).sort();
    return field(['couplingFf', a, b], `Coupling to ${b}`, 'fF', overrideFf ?? geometricFf, a);
  });
  return [
    ...signalWires(drawing).flatMap((wire) => {
      const { resistanceOhm, groundFf } = totals[drawing.wires.indexOf(wire)];
      return wireFields(wire, {
        resistanceOhm: wire.resistanceOhm ?? resistanceOhm,
        groundFf: wire.groundFf ?? groundFf,
      });
    }),
    ...couplings,
    ...(drawing.clock ? [field(['clock', 'periodPs'], 'Clock period', 'ps', drawing.clock.periodPs)] : []),
  ];
}

export function fieldsOf({ circuit, analysis }: Scenario): Field[] {
  const used = WINDOW_MODELS.find(({ id }) => id === analysis.model)?.settings ?? [];
  const settings = ALL_SETTINGS.filter((setting) => used.includes(setting) || setting.id in analysis.settings);
  return [
    ...(circuit.kind === 'drawing' ? drawingFields(circuit) : []),
    ...settings.map(({ id, label, unit, fallback }) =>
      field(['analysis', 'settings', id], label, unit, analysis.settings[id] ?? fallback),
    ),
  ];
}

/** Whether `pattern` names the path or something around it. `wires.*` stands for any wire. */
export function covers(pattern: string, path: string, wire?: string): boolean {
  const named = wire !== undefined && pattern.startsWith('wires.*') ? `wires.${wire}${pattern.slice(7)}` : pattern;
  return path === named || path.startsWith(`${named}.`);
}

export function nameOf({ label, wire }: Field): string {
  return wire === undefined
    ? label
    : `${label} of ${wire}`.replace(/^Coupling to (.*) of (.*)$/s, 'Coupling of $2 to $1');
}
