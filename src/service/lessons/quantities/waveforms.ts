import { plain, ps, share } from '../../../formats/lesson/amounts';
import type { AggressorDetail, CurvePoint, Headline } from '../../core/exploration';
import type { Live } from '../live';
import { needs, victimOf, type Argument, type Quantities, type Quantity } from './quantity';

const SWITCHING = 'a victim that switches';

function ofHeadline(title: string, of: (headline: Headline) => number): Quantity {
  return {
    title,
    takes: ['net?'],
    read: async (live, net) => ps(of((await victimOf(live, net)).headline ?? needs(SWITCHING))),
  };
}

/** All of them, or the named one. A net that has been moved out of reach gives none. */
async function aggressorsOf(live: Live, named: Argument): Promise<readonly AggressorDetail[]> {
  const { aggressors } = await victimOf(live);
  if (named === undefined) return aggressors;
  const found = aggressors.filter(({ name }) => name === named);
  if (found.length === 0) await victimOf(live, named);
  return found;
}

const total = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);

async function slowdownAlone(live: Live, aggressor: string): Promise<number> {
  const { curve } = await victimOf(live, undefined, { effect: 'slowdown', aggressor, others: 'quiet', skewPs: null });
  return (curve ?? needs(SWITCHING)).slowdown.worst?.change ?? 0;
}

function ofMarker(title: string, key: keyof CurvePoint): Quantity {
  const wanted = 'an aggressor, and the slowdown or the speedup on show';
  return { title, takes: [], read: async (live) => ps(((await victimOf(live)).curve?.marker ?? needs(wanted))[key]) };
}

export const WAVEFORM_QUANTITIES: Quantities = {
  quietDelay: ofHeadline('Delay with quiet neighbours', ({ quiet }) => quiet),
  slowdown: ofHeadline('Worst slowdown', ({ slowdown }) => slowdown),
  speedup: ofHeadline('Worst speedup, as a positive time', ({ speedup }) => Math.abs(speedup)),
  worstDelay: ofHeadline('Quiet delay plus worst slowdown', ({ quiet, slowdown }) => quiet + slowdown),
  waveformSlowdown: {
    title: 'Worst slowdown of the waveforms, whatever the window model',
    takes: ['net?'],
    read: async (live, net) => ps(((await victimOf(live, net)).delay ?? needs(SWITCHING)).slowdown),
  },
  glitch: {
    title: 'Worst glitch, as a share of the supply',
    takes: ['net?'],
    read: async (live, net) => share((await victimOf(live, net)).glitch),
  },
  pulse: {
    title: 'Height of one aggressor’s pulse, or the sum of all',
    takes: ['aggressor?'],
    read: async (live, named) => share(total((await aggressorsOf(live, named)).map(({ peak }) => peak))),
  },
  share: {
    title: 'An aggressor’s share of the worst noise',
    takes: ['aggressor'],
    read: async (live, named) => share(total((await aggressorsOf(live, named)).map((each) => each.share))),
  },
  slowdownAlone: {
    title: 'Slowdown from one aggressor with the rest quiet, or the sum of all',
    takes: ['aggressor?'],
    async read(live, named) {
      let sum = 0;
      for (const { name } of await aggressorsOf(live, named)) sum += await slowdownAlone(live, name);
      return ps(sum);
    },
  },
  skew: ofMarker('Skew at the marker of the delay change curve', 'skew'),
  delayChange: ofMarker('Change of delay at that marker', 'change'),
  crossings: {
    title: 'How often the waveform on show passes 50%',
    takes: [],
    read: async (live) => plain((await victimOf(live)).waveforms.crossings.length),
  },
};
