import { coupledNet, couplingElmore, sumOver } from '../coupled-net';
import type { Method } from '../method';
import { ofLatestEdge, SLOWDOWN } from './question';
import { simultaneousAggressors } from './simultaneous';

/** The quiet delay already counts each coupling once. */
function withFactor(factor: number): Method['answer'] {
  return ofLatestEdge((subject, problem) => {
    const { aggressors } = coupledNet(subject);
    const [resistance] = subject.victim.model.setup(subject.edge, 'slowdown').resistances;
    const counted = simultaneousAggressors(subject, problem);
    const value = (factor - 1) * sumOver(counted, (k) => couplingElmore(aggressors[k], resistance));
    const missed = counted.length === 0 && problem.threats.some(({ direct }) => direct.length > 0);
    return missed ? { value, note: 'No aggressor’s edge overlaps the victim’s, so none counts.' } : { value };
  });
}

const assumptions = 'Elmore delay. An aggressor counts in full if its edge can overlap the victim’s, or not at all.';

export const switchFactor: Method = {
  id: 'switch-factor',
  title: 'Switch factor 2',
  question: SLOWDOWN,
  card: {
    idea: 'An aggressor that mirrors the victim doubles the swing across their capacitor, so ground it twice.',
    formula: String.raw`\Delta t = (2 - 1)\sum_j R_{sj}\,C_{c,j}`,
    assumptions: `Both edges have the same slope. ${assumptions}`,
    source: { paper: 'dartu-worst-case-delay', where: 'sections I and V' },
    claim: 'Not an upper bound.',
  },
  answer: withFactor(2),
};

export const switchFactor3: Method = {
  id: 'switch-factor-3',
  title: 'Switch factor 3',
  question: SLOWDOWN,
  card: {
    idea: 'A fast aggressor makes its whole swing while the victim makes half of its own, so ground their capacitor three times.',
    formula: String.raw`\Delta t = (3 - 1)\sum_j R_{sj}\,C_{c,j}`,
    assumptions: `The aggressor is at least twice as fast as the victim. ${assumptions}`,
    source: { paper: 'agarwal-dcc', where: 'section 1' },
    claim: 'Bounds the effective capacitance, but misses noise from edges that do not overlap.',
  },
  answer: withFactor(3),
};
