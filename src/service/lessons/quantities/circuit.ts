import { fF, ohms, plain, ps, um, volts, type Amount } from '../../../formats/lesson/amounts';
import { fieldsOf } from '../fields';
import { changedPaths } from '../limits';
import type { Live } from '../live';
import { needs, netName, victimOf, wireOf, type Quantities, type Quantity } from './quantity';

const IN_UNIT = { ps, fF, ohm: ohms, um, V: volts, '': plain };

function valueAt(live: Live, path: string): Amount {
  const field = fieldsOf(live.scenario).find((each) => each.path === path) ?? needs(`the value ${path}`);
  return IN_UNIT[field.unit](field.value);
}

function ofWire(title: string, path: string): Quantity {
  return {
    title,
    takes: ['net?'],
    read: async (live, net) => valueAt(live, `wires.${(await wireOf(live, net)).name}.${path}`),
  };
}

export const CIRCUIT_QUANTITIES: Quantities = {
  driverResistance: ofWire('Driver resistance', 'driver.resistanceOhm'),
  ramp: ofWire('Ramp time of the driver', 'driver.rampPs'),
  gateSize: ofWire('Size of the driving gate', 'driver.size'),
  wireResistance: ofWire('Wire resistance', 'resistanceOhm'),
  groundCapacitance: ofWire('Wire capacitance to ground', 'groundFf'),
  load: ofWire('Receiver load', 'loadFf'),
  track: ofWire('Track number', 'track'),
  inputFrom: ofWire('Earliest input time', 'input.earlyPs'),
  inputUntil: ofWire('Latest input time', 'input.latePs'),
  length: {
    title: 'Wire length',
    takes: ['net?'],
    read: (live, net) => wireOf(live, net).then(({ fromUm, toUm }) => um(Math.abs(toUm - fromUm))),
  },
  coupling: {
    title: 'Coupling capacitance, to one net or to all',
    takes: ['net?', 'other?'],
    async read(live, net, other) {
      const { aggressors } = await victimOf(live, net);
      const counted = aggressors.filter(({ name }) => other === undefined || name === other);
      return fF(counted.reduce((sum, { couplingFf }) => sum + couplingFf, 0));
    },
  },
  supply: { title: 'Supply voltage', takes: [], read: async (live) => volts((await live.explore()).supplyVolts) },
  value: {
    title: 'Any field by its path, such as clock.periodPs',
    takes: ['path'],
    read: (live, path) => valueAt(live, String(path)),
  },
  victim: { title: 'The victim’s name', takes: [], read: (live) => netName(live, undefined) },
  wiresChanged: {
    title: 'How many wires differ from the step’s start',
    takes: [],
    read(live) {
      const paths = changedPaths(live.start, live).filter(([part]) => part === 'wires');
      return plain(new Set(paths.map(([, name]) => name)).size);
    },
  },
};
