/** Standard Delay Format 3.0. A triple is earliest : latest without crosstalk : latest, in ps. */
import type { Arc } from '../../engine/circuit/circuit';
import { EDGES, hull, NEVER, opposite, type Edge, type Interval } from '../../engine/circuit/windows';
import type { Constraints } from '../../engine/design/constraints';
import { quietDelay, SIDES, StageNoise, type Crosstalk } from '../../engine/design/slack/crosstalk';
import { gateArcs, launchesByNet, splitPin } from '../../engine/design/slack/pins';
import type { Launch, PinCheck, PinRef, TimedDesign } from '../../engine/design/timed-design';

const EDGE_NAMES: Readonly<Record<Edge, string>> = { rise: 'posedge', fall: 'negedge' };

/**
 * Crosstalk goes into the INTERCONNECT delays, as met at each end of the net's window. Derates are taken out, since a
 * timer that reads this with the same SDC applies them again.
 */
export function writeSdf(design: TimedDesign, crosstalk: Crosstalk, name = 'design'): string {
  const volts = design.circuit.supplyVolts;
  return [
    '(DELAYFILE',
    ' (SDFVERSION "3.0")',
    ` (DESIGN ${quoted(name)})`,
    ' (PROGRAM "Crosstalk Explorer")',
    ' (DIVIDER /)',
    ` (VOLTAGE ${volts}:${volts}:${volts})`,
    ' (TIMESCALE 1ps)',
    cellEntry(name, null, interconnects(design, crosstalk), []),
    ...instanceEntries(design),
    ')\n',
  ].join('\n');
}

function cellEntry(type: string, instance: string | null, delays: string[], checks: string[]): string {
  const block = (opening: string, lines: string[], closing: string): string[] =>
    lines.length > 0 ? [`  ${opening}`, ...lines.map((line) => `   ${line}`), `  ${closing}`] : [];
  return [
    ' (CELL',
    `  (CELLTYPE ${quoted(type)})`,
    instance === null ? '  (INSTANCE)' : `  (INSTANCE ${instancePath(instance)})`,
    ...block('(DELAY (ABSOLUTE', delays, '))'),
    ...block('(TIMINGCHECK', checks, ')'),
    ' )',
  ].join('\n');
}

function interconnects(design: TimedDesign, crosstalk: Crosstalk): string[] {
  const { circuit } = design;
  const noise = new StageNoise(circuit, crosstalk);
  const launches = launchesByNet(design);
  return design.nets.flatMap(({ driverPin, pinDelay, constant, clocks }, net) => {
    if (driverPin === null || constant !== null) return [];
    // A port has no IOPATH, so the delay of its driving cell is counted with the wire's.
    const port = launches.get(net)?.find(({ clockPin }) => !clockPin)?.delay;
    // Slack takes no crosstalk on an ideal clock, and a timer would give it back as shared pessimism.
    const ideal = clocks.length > 0 && clocks.every(({ clock }) => !design.constraints.clocks[clock].propagated);
    return circuit.nets[net].sinks.flatMap(({ pin }, sink) => {
      if (pin === driverPin) return [];
      const delays = EDGES.map((edge) => {
        const [early, late] = SIDES.map((side) => {
          const lead = port && Number.isFinite(port[edge][side]) ? port[edge][side] : -pinDelay[edge][side];
          const quiet = lead + quietDelay(circuit, net, sink, edge, side);
          const factor = deratesOf(design, net).net[side];
          return { quiet: quiet / factor, noisy: (quiet + (ideal ? 0 : noise.change(net, sink, edge, side))) / factor };
        });
        return triple(early.noisy, late.quiet, late.noisy);
      });
      return `(INTERCONNECT ${pinPath(driverPin)} ${pinPath(pin)} ${delays.join(' ')})`;
    });
  });
}

function instanceEntries(design: TimedDesign): string[] {
  const arcs = gateArcs(design);
  const launches = launchesByNet(design);
  const entries = new Map<string, { type: string; delays: string[]; checks: string[] }>();
  design.nets.forEach(({ instance, cell }, net) => {
    if (instance === null || !cell) return;
    const entry = entries.get(instance) ?? { type: cell.name, delays: [], checks: [] };
    entry.delays.push(...ioPaths(design, net, arcs[net], launches.get(net) ?? []));
    entries.set(instance, entry);
  });
  for (const check of design.checks) {
    const { instance } = splitPin(pinAt(design, check.data));
    if (instance !== null) entries.get(instance)?.checks.push(...checkLines(design, check));
  }
  return Array.from(entries)
    .filter(([, { delays, checks }]) => delays.length + checks.length > 0)
    .map(([instance, { type, delays, checks }]) => cellEntry(type, instance, delays, checks));
}

function ioPaths(design: TimedDesign, net: number, arcs: readonly Arc[], launches: readonly Launch[]): string[] {
  const { driverPin, pinDelay } = design.nets[net];
  const byInput = new Map<string, Record<Edge, Interval>>();
  const add = (input: string, edge: Edge, delay: Interval): void => {
    const known = byInput.get(input) ?? { rise: NEVER, fall: NEVER };
    byInput.set(input, { ...known, [edge]: hull(known[edge], delay) });
  };
  for (const { fromNet, fromSink, fromEdge, toEdge, minDelay, maxDelay } of arcs) {
    // The input's edge is named only where the output's does not imply it.
    const bothWays = arcs.some(
      (other) =>
        other.fromNet === fromNet &&
        other.fromSink === fromSink &&
        other.toEdge === toEdge &&
        other.fromEdge === opposite(fromEdge),
    );
    const input = portOf(design, { net: fromNet, sink: fromSink }, bothWays ? fromEdge : null);
    add(input, toEdge, { early: minDelay, late: maxDelay });
  }
  for (const { clockPin, delay, transparent } of launches) {
    for (const edge of EDGES) {
      if (clockPin) add(portOf(design, clockPin, clockPin.edge), edge, delay[edge]);
      if (transparent) add(portOf(design, transparent, null), edge, transparent.delay[edge]);
    }
  }
  const factors = deratesOf(design, net).cell;
  const output = portName(splitPin(driverPin ?? '').pin);
  return Array.from(byInput, ([input, delays]) => {
    const values = EDGES.map((edge) => {
      const [early, late] = SIDES.map((side) => (delays[edge][side] + pinDelay[edge][side]) / factors[side]);
      return triple(early, late, late);
    });
    return `(IOPATH ${input} ${output} ${values.join(' ')})`;
  });
}

function checkLines(design: TimedDesign, { kind, data, clockPin, margin }: PinCheck): string[] {
  return EDGES.flatMap((edge) => {
    const value = margin[edge];
    if (value === undefined) return [];
    const pins = `${portOf(design, data, edge)} ${portOf(design, clockPin, clockPin.edge)}`;
    return `(${kind.toUpperCase()} ${pins} ${triple(value, value, value)})`;
  });
}

function deratesOf({ constraints, nets }: TimedDesign, net: number): Constraints['derates']['data'] {
  return constraints.derates[nets[net].clocks.length > 0 ? 'clock' : 'data'];
}

function pinAt({ circuit }: TimedDesign, { net, sink }: PinRef): string {
  return circuit.nets[net].sinks[sink].pin;
}

function portOf(design: TimedDesign, ref: PinRef, edge: Edge | null): string {
  const name = portName(splitPin(pinAt(design, ref)).pin);
  return edge ? `(${EDGE_NAMES[edge]} ${name})` : name;
}

/** Empty for an edge that never happens. */
function triple(...values: [number, number, number]): string {
  return values.every(Number.isFinite) ? `(${values.map((value) => Number(value.toFixed(3))).join(':')})` : '()';
}

function pinPath(name: string): string {
  const { instance, pin } = splitPin(name);
  return instance === null ? portName(pin) : `${instancePath(instance)}/${portName(pin)}`;
}

/** A slash with nothing on one side is part of a name, and would otherwise open a comment. */
function instancePath(name: string): string {
  const levels = name.split('/');
  return levels.includes('') ? escaped(name) : levels.map(escaped).join('/');
}

/** A last `[n]` is a bit of a bus. */
function portName(name: string): string {
  const bit = /(?<=.)\[\d+\]$/.exec(name);
  return bit ? escaped(name.slice(0, bit.index)) + bit[0] : escaped(name);
}

/** White space cannot be escaped. */
function escaped(name: string): string {
  return name.replace(/[\s\p{Cc}]/gu, '_').replace(/^\d|\W/gu, '\\$&');
}

function quoted(text: string): string {
  return `"${text.replace(/["\\\p{Cc}]/gu, '_')}"`;
}
