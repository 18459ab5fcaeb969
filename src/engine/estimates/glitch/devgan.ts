import { coupledNet, couplingElmore, sumOver } from '../coupled-net';
import type { Method } from '../method';
import { aggressorRamp } from '../pulse';
import { bumpingAggressors, GLITCH } from './question';

export const devgan: Method = {
  id: 'devgan',
  title: 'Devgan’s bound',
  question: GLITCH,
  card: {
    idea: 'If the aggressor’s ramp never ended, each coupling would inject a steady current. The glitch stays below the voltage that those currents drop on their way to the driver.',
    formula: String.raw`V \le \sum_j R_{sj}\,\frac{C_{c,j}}{T_j}`,
    assumptions:
      'Tight only for ramps much slower than both nets. Capacitance to ground and the aggressor’s resistance play no part.',
    source: { paper: 'kuhlmann-noise-metric', where: 'section 3' },
    claim: 'Never too low, but up to two orders of magnitude too high for fast edges.',
  },
  answer(subject) {
    const { aggressors } = coupledNet(subject);
    const setup = subject.victim.model.setup(subject.edge, 'glitch');
    const value = sumOver(
      bumpingAggressors(subject),
      (k) => couplingElmore(aggressors[k], setup.resistances[0]) / aggressorRamp(setup, k),
    );
    return value > 1 ? { value, note: 'Above the supply: the edges are too fast for this bound to help.' } : { value };
  },
};
