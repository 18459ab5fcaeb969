import type { Scenario } from '../../../formats/scenario/scenario';
import { findNet } from '../../core/solve';
import { analysedDesign } from '../analysed';
import { worstNoisySlacks } from '../corners';
import type { Standing } from './gain';

/** The figures that a fix is judged by. A trial and an applied fix both come from here, so they agree. */
export function standing(scenario: Scenario, name: string): Standing {
  const { circuit, slack, changes } = analysedDesign(scenario);
  const net = findNet(circuit, name);
  const netSlack = slack.netSlack.setup[net];
  const worst = worstNoisySlacks(scenario);
  return {
    slowdown: changes.slowdown[net],
    netSlack: Number.isFinite(netSlack) ? netSlack : null,
    worstSetup: worst.worstSetupSlackPs,
    worstHold: worst.worstHoldSlackPs,
  };
}
