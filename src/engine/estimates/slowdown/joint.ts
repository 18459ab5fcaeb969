import type { Method } from '../method';
import { SLOWDOWN } from './question';

export const joint: Method = {
  id: 'joint',
  title: 'Joint worst case',
  question: SLOWDOWN,
  card: {
    idea: 'Add voltages, not delays: at each moment every aggressor does the most harm that its window allows, and the victim’s last 50% crossing under that envelope is the answer.',
    formula: String.raw`t = \max\Big\{t : v_\text{quiet}(t) - \sum_i \max_{a \in W_i} p_i(t - a) = \tfrac12\Big\}`,
    assumptions: 'Linear drivers, and aggressors that switch independently. This is the reference itself.',
    source: { paper: 'dartu-worst-case-delay', where: 'section V, extended to windows' },
    claim: 'Superposition is exact for linear drivers.',
  },
  answer: (subject) => SLOWDOWN.reference(subject),
};
