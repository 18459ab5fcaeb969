/** The main screen under the chosen driver model. */
import type { Scenario, View } from '../formats/scenario/scenario';
import { paperModelId } from './core/driver-choice';
import type { CurvePoint, Exploration, Waveforms } from './core/exploration';
import { exploreWith } from './waveforms/main-screen';
import { victimDetail } from './waveforms/victim-detail';

/** The code of the papers' driver models, and of the receiver, is fetched on demand, so that answer is awaited. */
export function explore(scenario: Scenario, view: View): Exploration | Promise<Exploration> {
  const id = paperModelId(scenario.analysis);
  if (view.measuredAt === 'output')
    return import('./gates/drivers/output').then(({ exploreAtOutput }) => exploreAtOutput(scenario, view, id));
  if (id === null) return exploreWith(scenario, view, victimDetail);
  return import('./gates/drivers/detail').then(({ exploreWithModel }) => exploreWithModel(scenario, view, id));
}

/** All that moves with the curve's marker. A large cluster's whole screen takes longer to send than this does to find. */
export async function slide(
  scenario: Scenario,
  view: View,
): Promise<{ waveforms: Waveforms; marker: CurvePoint | null } | null> {
  const { victim } = await explore(scenario, view);
  return victim && { waveforms: victim.waveforms, marker: victim.curve?.marker ?? null };
}
