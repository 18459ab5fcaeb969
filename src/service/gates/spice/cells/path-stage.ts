/** One stage of a path with its own cell. */
import type { DelayEffect } from '../../../../engine/gates/driver-model';
import type { Signal } from '../../../../engine/gates/simulator/source';
import type { Trace, Trial } from '../../../../engine/gates/simulator/trial';
import { rampSignal } from '../../../../formats/spice/cluster';
import type { CellRig } from './rig';
import { shortCellName, sidesInWords } from './instance';
import { leavingEdge } from '../linear-drivers';

/** A stage's gate under one pattern of its side inputs. Its input passes 50% at time 0. */
export interface Variant {
  readonly pattern: string;
  run(trial: Trial, input: Signal | null): Promise<Trace>;
}

export interface StageGate {
  readonly title: string;
  readonly variants: readonly Variant[];
  /** Of all side-input patterns. Null for a stand-in, which has no input and no delay inside it. */
  readonly patternCount: number | null;
}

/** Every pattern that lets the edge through is run, or past this many the weakest for a late path, or the strongest. */
const MOST_PATTERNS = 16;

export function cellGate(rig: CellRig, trial: Trial, effect: DelayEffect): StageGate {
  const [instance] = rig.instances;
  if (!instance) {
    const variants = [{ pattern: '', run: (each: Trial) => rig.run(each) }];
    return { title: 'ramp and resistor', variants, patternCount: null };
  }
  const all = instance.settings(leavingEdge(trial.actors[0].move));
  const settings = effect === 'slowdown' ? all.slice(0, MOST_PATTERNS) : all.slice(-MOST_PATTERNS);
  const variants = settings.map((setting): Variant => {
    const { way } = setting;
    const ramp = way ? rampSignal(way.rises, 0, way.inputRamp) : undefined;
    return { pattern: sidesInWords(setting), run: (each, input) => rig.run(each, { setting, input: input ?? ramp }) };
  });
  return { title: `${shortCellName(instance.driver.cell)} itself`, variants, patternCount: 2 ** all[0].sides.size };
}
