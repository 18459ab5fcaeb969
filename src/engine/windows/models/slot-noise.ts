/** The glitch of the time-slot paper: aggressors that may be switching at the same time add their whole peaks. */
import { ANY_TIME, type Circuit } from '../../circuit/circuit';
import { HAIR, within, type EdgeStretches, type Stretches } from '../../circuit/stretches';
import { ALWAYS, EDGES, type Edge, type Interval } from '../../circuit/windows';
import { EXACT, ROUTED } from '../../waveforms/precision';
import { victimModel, type VictimModel } from '../../waveforms/victim-model';

export interface NoiseStep extends Interval {
  readonly noise: number;
}

export interface NoiseProfile {
  /** In order. On a periodic timebase they cover one period from 0. */
  readonly steps: readonly NoiseStep[];
  readonly peak: number;
}

interface Source {
  readonly height: number;
  /** Each holds its early end but not its late one, so neighbouring slots do not add. */
  readonly active: Stretches;
}

export function sumOver(sources: readonly Source[]): NoiseProfile {
  const events = sources
    .flatMap(({ height, active }) =>
      active.flatMap(({ early, late }) => [
        { time: early, change: height },
        { time: late, change: -height },
      ]),
    )
    .sort((a, b) => (a.time < b.time ? -1 : 1));
  const steps: NoiseStep[] = [];
  let noise = 0;
  for (let k = 0; k + 1 < events.length; k++) {
    noise += events[k].change;
    const [early, late] = [events[k].time, events[k + 1].time];
    if (late - early > HAIR) steps.push({ early, late, noise: Math.max(0, noise) });
  }
  return { steps, peak: steps.reduce((most, step) => Math.max(most, step.noise), 0) };
}

export type Activity = (net: number) => EdgeStretches;

/** At one sink, for a bump (`rise`) or a dip. An aggressor of another timebase counts at all times. */
function noiseAt(circuit: Circuit, model: VictimModel, sink: number, edge: Edge, activity: Activity): NoiseProfile {
  const timebases = model.aggressors.map((aggressor) => circuit.nets[aggressor.net].timebase);
  const timebase = timebases.find((each) => each !== ANY_TIME);
  const period = timebase === undefined ? null : circuit.timebases[timebase].period;
  return sumOver(
    model.aggressors.map((aggressor, k) => {
      const own = activity(aggressor.net)[edge];
      const seen = timebases[k] === timebase || own.length === 0 ? own : [ALWAYS];
      return {
        height: model.response(sink, edge, 'glitch').pulses[k].turns.peak,
        active: period === null ? seen : within({ early: 0, late: period }, seen, period),
      };
    }),
  );
}

/** The profile of the sink and direction with the highest peak. */
export function worstNoise(circuit: Circuit, net: number, activity: Activity): NoiseProfile {
  const model = victimModel(circuit, net, circuit.routed ? ROUTED : EXACT);
  return [...new Set(model.twins)]
    .flatMap((sink) => EDGES.map((edge) => noiseAt(circuit, model, sink, edge, activity)))
    .reduce((worst, each) => (each.peak > worst.peak + HAIR ? each : worst));
}
