import { InputError } from '../../../engine/circuit/problems';
import { ps, share } from '../../../formats/lesson/amounts';
import type { ReceiverView } from '../../gates/receiver/receiver-view';
import type { Live } from '../live';
import { needs, victimOf, type Quantities } from './quantity';

async function receiverOf(live: Live): Promise<ReceiverView> {
  const result = await live.ask('receiverView', live.view);
  if ('declined' in result) throw new InputError(result.declined);
  return result;
}

export const GATE_QUANTITIES: Quantities = {
  linearSlowdown: {
    title: 'Worst slowdown with linear drivers, whatever the driver model',
    takes: ['net?'],
    async read(live, net) {
      const { drivers, delay } = await victimOf(live, net, { effect: 'slowdown' });
      return ps((drivers?.linear ?? delay)?.slowdown ?? needs('a victim that switches'));
    },
  },
  linearGlitch: {
    title: 'Worst glitch with linear drivers',
    takes: ['net?'],
    async read(live, net) {
      const { drivers, glitch } = await victimOf(live, net, { effect: 'glitch' });
      return share(drivers ? (drivers.linear.glitch ?? needs('an aggressor')) : glitch);
    },
  },
  outputChange: {
    title: 'How far the noise on show moves the receiver’s output',
    takes: [],
    async read(live) {
      const { reference, quietOutputTime } = await receiverOf(live);
      return ps(reference.outputTime - (quietOutputTime ?? needs('a receiver that switches')));
    },
  },
  outputError: {
    title: 'Error in that output’s time of an equivalent waveform, such as least-squares',
    takes: ['method'],
    async read(live, id) {
      const { methods } = await receiverOf(live);
      const { result } = methods.find((each) => each.id === id) ?? needs(`an equivalent waveform with the id “${id}”`);
      if ('declined' in result) throw new InputError(result.declined);
      return ps(result.error);
    },
  },
};
