import { ps, share } from '../../../formats/lesson/amounts';
import type { VictimDetail } from '../../core/exploration';
import type { Live } from '../live';
import { needs, victimOf, type Argument, type Quantities, type Quantity } from './quantity';

type Delay = NonNullable<VictimDetail['delay']>;

async function delayOf(live: Live, net: Argument): Promise<Delay> {
  return (await victimOf(live, net)).delay ?? needs('a victim that switches');
}

function ofDelay(title: string, of: (delay: Delay) => number): Quantity {
  return { title, takes: ['net?'], read: async (live, net) => ps(of(await delayOf(live, net))) };
}

export const WAVEFORM_QUANTITIES: Quantities = {
  quietDelay: ofDelay('Delay with quiet neighbours', ({ quiet }) => quiet),
  slowdown: ofDelay('Worst slowdown', ({ slowdown }) => slowdown),
  speedup: ofDelay('Worst speedup, as a positive time', ({ speedup }) => Math.abs(speedup)),
  worstDelay: ofDelay('Quiet delay plus worst slowdown', ({ quiet, slowdown }) => quiet + slowdown),
  glitch: {
    title: 'Worst glitch, as a share of the supply',
    takes: ['net?'],
    read: async (live, net) => share((await victimOf(live, net)).glitch),
  },
};
