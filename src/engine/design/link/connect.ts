/** Finds each instance's cell, and sorts the pins of every netlist net into drivers and sinks. */
import type { Cell, Library } from '../library';
import type { Instance, Netlist } from '../netlist';
import { PORT, terminal, type Report, type Terminal } from './linked';
import { libraryPinName } from './pin-names';
import { PRIMITIVE_TIMING, primitiveCell } from './primitives';

export interface Connections {
  readonly names: readonly string[];
  readonly drivers: Terminal[];
  readonly sinks: Terminal[];
  /** Inout ports and the pins of unknown cells, whose direction depends on what else is on the net. */
  readonly undecided: Terminal[];
  tied: boolean | null;
  isSupply: boolean;
}

const HIGH_SUPPLY = /^(k?a?vpwr|vdpwr|vpb|vnw|[ad]?v(dd|cc)\w{0,4})!?$/i;
const LOW_SUPPLY = /^(vgnd|vnb|vpw|[ad]?(vss|gnd)\w{0,4})!?$/i;

/** Others, such as `vdd_ok`, may as well be signals. */
const PLAIN_SUPPLY = /^(k?a?vpwr|vdpwr|v[pn][bw]|vgnd|[ad]?(vdd|vcc|vss|gnd)([adq]|io)?_?\d*(v\d+)?)!?$/i;

function supplyLevel(name: string): boolean | null {
  return HIGH_SUPPLY.test(name) ? true : LOW_SUPPLY.test(name) ? false : null;
}

export function connect(
  netlist: Netlist,
  library: Library,
  report: Report,
): { cells: (Cell | null)[]; nets: Connections[] } {
  const nets = netlist.nets.map(({ names, constant }): Connections => ({
    names,
    drivers: [],
    sinks: [],
    undecided: [],
    tied: constant,
    isSupply: false,
  }));
  /** Thousands of fill cells share one list of pins, all of them supplies. */
  const supplied = new Map<string, Instance['pins']>();
  const cells = netlist.instances.map((instance, index) => {
    const cell = instance.primitive
      ? primitiveCell(instance.cell, inputCountOf(instance))
      : (library.cell(instance.cell) ?? null);
    if (instance.primitive) report(`Gate primitives, timed at a nominal ${PRIMITIVE_TIMING}`, instance.name);
    if (supplied.get(instance.cell) !== instance.pins && !connectInstance(instance, index, cell, nets, report))
      supplied.set(instance.cell, instance.pins);
    return cell;
  });
  const mayLetGo = ({ instance, pin }: Terminal): boolean => {
    const driver = instance < 0 ? undefined : cells[instance]?.pins.get(pin);
    return driver !== undefined && (driver.direction === 'inout' || driver.threeState !== null);
  };
  for (const { name, direction, net } of netlist.ports) {
    const { drivers, sinks, undecided } = nets[net];
    const signal = direction === 'output' || drivers.length > 0 || (sinks.length > 0 && !PLAIN_SUPPLY.test(name));
    const level = signal ? null : supplyLevel(name);
    if (level !== null) markSupply(nets[net], level);
    if (nets[net].isSupply && drivers.length === 0) continue;
    const end = terminal(name, PORT, name);
    if (direction === 'inout' && drivers.length > 0 && drivers.every(mayLetGo)) {
      drivers.push(end);
      sinks.push(end);
    } else (direction === 'input' ? drivers : direction === 'output' ? sinks : undecided).push(end);
  }
  return { cells, nets };
}

function inputCountOf({ pins }: Instance): number {
  return pins.reduce((most, { name }) => Math.max(most, Number(name.slice(1))), 1);
}

function markSupply(net: Connections, level: boolean | null): void {
  net.isSupply = true;
  net.tied ??= level ?? supplyLevel(net.names[0]) ?? false;
}

/** False if it has no pins but supplies. */
function connectInstance(
  instance: Instance,
  index: number,
  cell: Cell | null,
  nets: readonly Connections[],
  report: Report,
): boolean {
  let hasSignals = false;
  for (let k = 0; k < instance.pins.length; k++) {
    const { net } = instance.pins[k];
    const name = libraryPinName(instance.pins[k], cell);
    const pin = cell?.pins.get(name);
    if (!pin && (cell ? cell.powerPins.includes(name) || supplyLevel(name) !== null : PLAIN_SUPPLY.test(name))) {
      if (!nets[net].isSupply) markSupply(nets[net], supplyLevel(name));
      continue;
    }
    hasSignals = true;
    const end = terminal(`${instance.name}:${name}`, index, pin?.name ?? name);
    if (!cell) nets[net].undecided.push(end);
    else if (!pin) report('Pins that their cells lack, ignored', end.name);
    else if (pin.direction === 'output') nets[net].drivers.push(end);
    else {
      nets[net].sinks.push(end);
      if (pin.direction === 'inout' && cell.arcs.some(({ to }) => to === name)) nets[net].drivers.push(end);
    }
  }
  return hasSignals;
}
