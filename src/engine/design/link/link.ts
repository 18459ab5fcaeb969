/** Joins a netlist, its library and its parasitics, and reports what does not fit. */
import type { Wire } from '../../circuit/circuit';
import { flatWire } from '../../circuit/flat-wire';
import { InputError } from '../../circuit/problems';
import type { Cell, Library } from '../library';
import type { Netlist } from '../netlist';

import { connect, type Connections } from './connect';
import { InstancePins, NO_PINS, type InstancePin } from './instance-pins';
import {
  PORT,
  STRAY,
  terminal,
  type LinkedDesign,
  type LinkedInstance,
  type LinkedNet,
  type Report,
  type Terminal,
} from './linked';
import {
  finderOf,
  matchNets,
  pinsOf,
  terminalsOf,
  UNMATCHED,
  type Extracted,
  type ExtractedPin,
  type ExtractedWire,
} from './match';

/** Tools number their nets alike, so names prove little. Files of one design share far more of their pins than this. */
const LEAST_SHARED_PINS = 0.25;

/** Cells that never drive a signal, so that a floating net is not blamed on them. */
const PASSIVE_CELL = /fill|tap|decap|diode|antenna/i;

/** A net with more pins than this has them looked up in a map. */
const LONGEST_SEARCHED = 16;

/** What errors call the files. */
interface FileNames {
  readonly parasitics: string;
  readonly netlist: string;
}

export function link(
  netlist: Netlist,
  library: Library,
  extracted: Extracted,
  files: FileNames,
  report: Report,
): LinkedDesign {
  const { cells, nets: connections } = connect(netlist, library, report);
  const matches = matchNets(extracted.nets, connections);
  const canDrive = ({ instance }: Terminal): boolean =>
    instance === PORT || !PASSIVE_CELL.test(netlist.instances[instance].cell);
  let sharedPins = 0;
  const nets = extracted.nets.map((wire, index) => {
    if (matches[index] === UNMATCHED) return strayNet(wire, report);
    const net = connections[matches[index]];
    sharedPins += placePins(net, wire, report);
    return finishNet(wire.name, wire.wire, net, canDrive, report);
  });
  if (extracted.pinCapsIncluded !== 'none')
    report(
      'Parasitics whose PIN_CAP says that they hold the pins, to which the library’s pins are added all the same, as in OpenSTA',
      files.parasitics,
    );
  checkSameDesign(netlist, connections, extracted, sharedPins, files);

  const matched = new Set(matches);
  const names = new Set(nets.map(({ name }) => name));
  connections.forEach((net, index) => {
    const pinCount = pinCountOf(net);
    if (matched.has(index) || pinCount === 0) return;
    let name = net.names[0];
    while (names.has(name)) name += "'";
    names.add(name);
    if (pinCount > 1 && net.tied === null) report('Nets without parasitics, loaded by their pins alone', name);
    nets.push(finishNet(name, { groundCaps: [0], resistors: [], couplings: [] }, net, canDrive, report));
  });
  reportUnknownCells(netlist, cells, nets, report);
  return { nets, instances: instancesOf(netlist, cells, nets) };
}

function strayTerminal({ name, node, load }: ExtractedPin): Terminal {
  return { ...terminal(name, STRAY, name), node, statedLoad: load };
}

function strayNet({ name, wire, driver, sinks }: ExtractedWire, report: Report): LinkedNet {
  report('Extracted nets that the netlist lacks, kept as aggressors that may switch at any time', name);
  const drivers = [strayTerminal(driver ?? { name, node: 0, load: 0 })];
  return { name, wire, drivers, sinks: sinks.map(strayTerminal), tied: null };
}

/** Puts each of the net's pins on its node, and returns how many the wire has. */
function placePins(net: Connections, wire: ExtractedWire, report: Report): number {
  const pins = pinsOf(wire);
  const hasDriver = wire.driver !== null;
  const placed = new Array<boolean>(pins.length).fill(false);
  const ends = terminalsOf(net);
  const missing: Terminal[] = [];
  let count = 0;
  let find: ((name: string) => { readonly at: number } | undefined) | undefined;
  for (let k = 0; k < ends.length; k++) {
    const end = ends[k];
    let at = pins.length > LONGEST_SEARCHED ? -1 : pins.length - 1;
    while (at >= 0 && pins[at].name !== end.name) at--;
    if (at < 0) at = (find ??= finderOf(pins.map(({ name }, at) => ({ name, at }))))(end.name)?.at ?? -1;
    if (at < 0) {
      missing.push(end);
      continue;
    }
    if (!placed[at]) count++;
    placed[at] = true;
    end.node = pins[at].node;
    end.statedLoad = pins[at].load;
    const undecided = hasDriver && at === 0 && end.instance !== PORT ? net.undecided.indexOf(end) : -1;
    if (undecided >= 0 && net.drivers.length === 0) net.drivers.push(...net.undecided.splice(undecided, 1));
  }
  for (let k = 0; ends.length > 1 && k < missing.length; k++) {
    const end = missing[k];
    // A wire that lists its pins is taken as the whole of its driver's load, as other timers take it.
    end.weightless = count > 0 && end.instance !== PORT;
    const treatment = end.weightless ? 'timed at the driver and left out of its load' : 'placed at the driver';
    report(`Pins that their extracted nets lack, ${treatment}`, end.name);
  }
  for (let at = 0; at < pins.length; at++) {
    if (!placed[at] && pins[at].name !== wire.name)
      report('Extracted pins that the netlist lacks, ignored', pins[at].name);
  }
  return count;
}

function finishNet(
  name: string,
  wire: Wire,
  { drivers, sinks, undecided, tied, isSupply }: Connections,
  canDrive: (end: Terminal) => boolean,
  report: Report,
): LinkedNet {
  for (const end of undecided) (drivers.length === 0 && tied === null && canDrive(end) ? drivers : sinks).push(end);
  if (drivers.length === 0 && tied === null) report('Nets that nothing drives, taken as quiet', name);
  if (drivers.length > 1) report('Nets with several drivers, timed as three-state buses', name);
  if (sinks.length === 0) sinks.push(strayTerminal({ name, node: flatWire(wire).nodeCount - 1, load: 0 }));
  // A cell's supply pin may hang on a switched or a tied-off signal, which stays a signal.
  // Copies have no room to spare.
  return {
    name,
    wire,
    drivers: drivers.slice(),
    sinks: sinks.slice(),
    tied: isSupply && drivers.length > 0 ? null : tied,
  };
}

function pinCountOf({ drivers, sinks, undecided }: Connections): number {
  return drivers.length + sinks.length + undecided.length;
}

function checkSameDesign(
  netlist: Netlist,
  connections: readonly Connections[],
  extracted: Extracted,
  sharedPins: number,
  files: FileNames,
): void {
  const netlistPins = connections.reduce((sum, net) => sum + pinCountOf(net), 0);
  if (sharedPins >= LEAST_SHARED_PINS * netlistPins) return;
  const extractedPins = extracted.nets.reduce((sum, { sinks, driver }) => sum + sinks.length + (driver ? 1 : 0), 0);
  if (sharedPins >= LEAST_SHARED_PINS * extractedPins) return;
  throw new InputError(
    `These parasitics and ${files.netlist} seem to be of different designs: only ${sharedPins} of ${extractedPins} ` +
      `extracted pins are on the same net in module ${netlist.name}. Use the netlist and the SPEF of one routing run.`,
    { file: files.parasitics },
  );
}

function reportUnknownCells(
  { instances }: Netlist,
  cells: readonly (Cell | null)[],
  nets: readonly LinkedNet[],
  report: Report,
): void {
  const driving = new Set<string>();
  for (const { drivers } of nets) {
    for (const { instance } of drivers) if (instance >= 0 && !cells[instance]) driving.add(instances[instance].cell);
  }
  if (driving.size > 0 && cells.every((cell) => !cell)) {
    const { cell, file, line } = instances.find((instance) => driving.has(instance.cell)) ?? instances[0];
    throw new InputError(
      `The libraries have none of the netlist's cells, such as ${cell}. Add the Liberty file that it was built with.`,
      { file, line },
    );
  }
  instances.forEach(({ cell }, index) => {
    if (cells[index]) return;
    if (driving.has(cell)) report('Unknown cells, whose outputs may switch at any time and are not timed', cell);
    else
      report('Unknown cells that drive no signal, such as fill, tap, decap and diode cells, which is harmless', cell);
  });
}

function instancesOf(netlist: Netlist, cells: readonly (Cell | null)[], nets: readonly LinkedNet[]): LinkedInstance[] {
  const pins = new Array<InstancePin[] | undefined>(netlist.instances.length);
  const add = ({ instance, pin: name }: Terminal, net: number, sink: number): void => {
    if (instance < 0) return;
    const own = (pins[instance] ??= []);
    // A pin that both drives and listens comes twice, under one net.
    let at = own.length - 1;
    while (at >= 0 && own[at].net === net && own[at].name !== name) at--;
    own[at >= 0 && own[at].net === net ? at : own.length] = { name, net, sink };
  };
  nets.forEach(({ drivers, sinks }, net) => {
    for (let k = 0; k < drivers.length; k++) add(drivers[k], net, 0);
    for (let sink = 0; sink < sinks.length; sink++) add(sinks[sink], net, sink);
  });
  return netlist.instances.map(({ name }, index) => {
    const own = pins[index];
    return { name, cell: cells[index], pins: own ? new InstancePins(own.slice()) : NO_PINS };
  });
}
