/** Glitch violations under time slots, beside those under continuous windows. */
import { ANY_TIME, type Circuit } from '../../../engine/circuit/circuit';
import { settingValue } from '../../../engine/circuit/settings';
import { byEdge, lengthOf, spanOf, union, type EdgeStretches } from '../../../engine/circuit/stretches';
import { launchOf } from '../../../engine/windows/launch';
import { worstNoise, type Activity, type NoiseProfile } from '../../../engine/windows/models/slot-noise';
import {
  GLITCH_LIMIT,
  SLOT_SIZE,
  spreadOf,
  spreadSlots,
  timeSlotsModel,
} from '../../../engine/windows/models/time-slots';
import { waveformModel } from '../../../engine/windows/models/waveform';
import { glitchCeiling } from '../../../engine/windows/routed-clusters';
import type { Scenario } from '../../../formats/scenario/scenario';
import { compiled } from '../../core/compiled';
import { chooseVictim, runsFor } from '../../core/solve';

export interface NoiseSummary extends NoiseProfile {
  /** The nets of the whole circuit whose peak passes the limit. The profile is the victim's. */
  readonly violations: number;
}

export interface SlotNoise {
  readonly victim: string;
  readonly slotPs: number;
  readonly limit: number;
  /** The share of the slots within the timed nets' windows that are set. */
  readonly density: number;
  readonly converged: boolean;
  readonly slots: NoiseSummary;
  readonly continuous: NoiseSummary;
}

export function slotNoise(scenario: Scenario, victimName: string | null): SlotNoise | null {
  const { circuit } = compiled(scenario);
  const { analysis } = scenario;
  const victim = chooseVictim(circuit, victimName);
  if (victim < 0) return null;
  const [slotPs, limit] = [SLOT_SIZE, GLITCH_LIMIT].map((setting) => settingValue(setting, analysis.settings));
  const [slotted, whole] = [timeSlotsModel, waveformModel].map(({ id }) =>
    runsFor(circuit, { ...analysis, model: id }).from(analysis.start),
  );
  const spreads: EdgeStretches[] = [];
  const inSlots: Activity = (net) => (spreads[net] ??= spreadSlots(circuit, net, slotted.arrivals, slotPs));
  const inWindow: Activity = (net) => {
    const launch = launchOf(circuit, net, whole.arrivals);
    const atSinks = circuit.nets[net].sinks.map((_, sink) => whole.arrivals.atSink(net, sink));
    return byEdge((edge) =>
      union([
        spreadOf(
          circuit,
          net,
          launch[edge],
          atSinks.map((at) => at[edge]),
        ),
      ]),
    );
  };
  const suspects = [...circuit.nets.keys()].filter((net) => !circuit.routed || glitchCeiling(circuit, net) > limit);
  const summarise = (activity: Activity): NoiseSummary => ({
    ...worstNoise(circuit, victim, activity),
    violations: suspects.filter((net) => worstNoise(circuit, net, activity).peak > limit).length,
  });
  return {
    victim: circuit.nets[victim].name,
    slotPs,
    limit,
    density: densityOf(circuit, inSlots),
    converged: slotted.status === 'converged' && whole.status === 'converged',
    slots: summarise(inSlots),
    continuous: summarise(inWindow),
  };
}

/** The paper's result, as `analyze` reports it. */
export interface SlotViolations extends Pick<SlotNoise, 'slotPs' | 'limit' | 'density'> {
  readonly violations: number;
  readonly continuousViolations: number;
}

export function slotViolations(scenario: Scenario): SlotViolations | undefined {
  const noise = slotNoise(scenario, null);
  if (!noise) return undefined;
  const { slotPs, limit, density, slots, continuous } = noise;
  return { slotPs, limit, density, violations: slots.violations, continuousViolations: continuous.violations };
}

function densityOf({ nets }: Circuit, activity: Activity): number {
  let [set, all] = [0, 0];
  nets.forEach(({ timebase }, net) => {
    const { rise, fall } = activity(net);
    const either = union([...rise, ...fall]);
    const span = lengthOf([spanOf(either)]);
    if (timebase !== ANY_TIME && Number.isFinite(span)) [set, all] = [set + lengthOf(either), all + span];
  });
  return all > 0 ? set / all : 1;
}
