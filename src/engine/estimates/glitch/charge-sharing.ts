import { coupledNet, sumOver } from '../coupled-net';
import type { Method } from '../method';
import { bumpingAggressors, GLITCH } from './question';

export const chargeSharing: Method = {
  id: 'charge-sharing',
  title: 'Charge sharing',
  question: GLITCH,
  card: {
    idea: 'The coupling and the rest of the victim’s capacitance divide the aggressors’ swing between them.',
    formula: String.raw`V = \frac{C_c}{C_c + C_g}`,
    assumptions: 'Nothing holds the victim, or the aggressors switch in no time. The wire has no resistance.',
    source: { paper: 'dartu-worst-case-delay', where: 'eq. 6' },
    claim: 'Far too high on a driven net: 62.5% of the supply where the glitch is 25%.',
  },
  answer(subject) {
    const { aggressors, capacitance } = coupledNet(subject);
    return { value: sumOver(bumpingAggressors(subject), (k) => aggressors[k].coupling / capacitance) };
  },
};
