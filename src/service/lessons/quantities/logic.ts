import { share } from '../../../formats/lesson/amounts';
import { needs, netName, oneOf, type Quantities } from './quantity';

export const LOGIC_QUANTITIES: Quantities = {
  glitchBound: {
    title: 'Glitch on a low victim under Logic: aligned, timing, zero-delay or timed',
    takes: ['bound', 'net?'],
    async read(live, bound, net) {
      const wanted = oneOf(bound, ['aligned', 'timing', 'zero-delay', 'timed']);
      const subject = { victim: await netName(live, net), sink: null };
      const found = await live.ask('trueNoise', subject, 'rise', wanted === 'timed' ? wanted : 'zero-delay');
      const { aligned, timingOnly, value } = found ?? needs('a victim with an aggressor');
      return share(wanted === 'aligned' ? aligned : wanted === 'timing' ? timingOnly : value);
    },
  },
};
