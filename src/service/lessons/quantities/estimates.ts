import { ps, share } from '../../../formats/lesson/amounts';
import type { ComparedMethod } from '../../estimates/comparison';
import type { Live } from '../live';
import { needs, type Argument, type Quantities } from './quantity';

/** Looks under the question about the effect on show first, since answering the others takes time. */
async function methodOf(live: Live, id: Argument): Promise<ComparedMethod & { readonly isGlitch: boolean }> {
  const first = (await live.ask('comparison', live.view, '')) ?? needs('a victim with an aggressor');
  for (const { id: other } of [{ id: '' }, ...first.questions]) {
    const { methods, question } = (await live.ask('comparison', live.view, other)) ?? first;
    const method = methods.find((each) => each.id === id);
    if (method) return { ...method, isGlitch: question.quantity === 'glitch' };
  }
  return needs(`an estimate with the id “${id}”`);
}

export const ESTIMATE_QUANTITIES: Quantities = {
  estimate: {
    title: 'A quick estimate by its id, such as devgan',
    takes: ['method'],
    async read(live, id) {
      const { title, value, isGlitch } = await methodOf(live, id);
      return (isGlitch ? share : ps)(value ?? needs(`a circuit to which “${title}” applies`));
    },
  },
  estimateError: {
    title: 'Its error, as a share of the exact answer',
    takes: ['method'],
    async read(live, id) {
      const { title, error } = await methodOf(live, id);
      return share(error ?? needs(`a circuit in which “${title}” can be compared with the exact answer`));
    },
  },
};
