import type { AlignmentProblem } from '../../waveforms/alignment';
import { coupledNet, sinkElmore } from '../coupled-net';
import type { Subject } from '../method';

/**
 * The aggressors that can make their harmful edge while the victim's is under way. For the methods that ground
 * the coupling this is all that windows decide. An edge lasts from its ramp's start to one Elmore delay past its end.
 */
export function simultaneousAggressors(subject: Subject, { effect, launch, threats }: AlignmentProblem): number[] {
  const victim = coupledNet(subject);
  const { resistances, ramps } = subject.victim.model.setup(subject.edge, effect);
  const [from, to] = [launch - ramps[0] / 2, launch + ramps[0] / 2 + sinkElmore(victim, resistances[0])];
  return threats.flatMap(({ direct }, k) => {
    const lead = ramps[k + 1] / 2;
    const lag = lead + resistances[k + 1] * victim.aggressors[k].capacitance;
    return direct.some(({ early, late }) => early - lead <= to && late + lag >= from) ? [k] : [];
  });
}
