/** Avot and Louërat's estimate is of a gate's delay, and they hold it against transistors. So it is compared here. */
import type { Method } from '../estimates/method';
import { MILLER_CARD, millerChange } from '../estimates/slowdown/miller';
import { GATE_SLOWDOWN, speedupMethod } from './driver-method';

export const miller: Method = {
  id: 'miller',
  title: 'Miller factor by slope',
  question: GATE_SLOWDOWN,
  card: MILLER_CARD,
  answer: millerChange('slowdown'),
};

export const millerSpeedup = speedupMethod(miller, millerChange('speedup'));
