/** What a library cell does for one edge of its net, as a nonlinear gate. */
import {
  behindInnerStages,
  currentShare,
  outputStageOf,
  transitionOf,
  type GateDrive,
  type OutputStage,
  type Transition,
} from '../../circuit/output-stage';
import type { Interval } from '../../circuit/windows';
import type { ArcTables } from './gate';
import type { Levels } from './levels';
import type { Cause, Stage } from './stage';

/** All arcs that can leave a net at one edge's level, and the thresholds of their tables. */
export interface Holders {
  readonly arcs: readonly ArcTables[];
  readonly levels: Levels;
}

/**
 * An edge that no arc causes is taken as the weakest holder's, after its fastest input. What `load` has more for
 * late edges than the circuit's sinks have is added to the slowest stage's own capacitance.
 */
export function gateDrive(
  { fastest, slowest }: Stage,
  own: Holders,
  other: Holders,
  load: Interval,
): GateDrive | undefined {
  const { levels } = own;
  let holder: ArcTables | undefined;
  let holding: OutputStage | undefined;
  let weakest = Infinity;
  for (let k = 0; k < own.arcs.length; k++) {
    const stage = outputStageOf(own.arcs[k], levels);
    if (!stage || (holding && !(holdingStrength(stage) < weakest))) continue;
    holder = own.arcs[k];
    holding = stage;
    weakest = holdingStrength(stage);
  }
  if (!holder || !holding) return undefined;
  let otherCapacitance = Infinity;
  for (let k = 0; k < other.arcs.length; k++)
    otherCapacitance = Math.min(otherCapacitance, outputStageOf(other.arcs[k], other.levels)?.capacitance ?? Infinity);
  const fast = transition(fastest, holder, fastest?.slew.early, load.early, 0, levels, otherCapacitance);
  const slow = transition(
    slowest,
    holder,
    slowest?.slew.late,
    load.late,
    load.late - load.early,
    levels,
    otherCapacitance,
  );
  if (!fast || !slow) return undefined;
  return {
    fastest: fast,
    slowest: slow,
    holding: slowest?.inverts ? holding : behindInnerStages(holding, otherCapacitance),
  };
}

/** `extra` is added to the stage's own capacitance. */
function transition(
  cause: Cause | undefined,
  holder: ArcTables,
  causeSlew: number | undefined,
  load: number,
  extra: number,
  levels: Levels,
  otherCapacitance: number,
): Transition | null {
  const tables = cause ? cause.tables : holder;
  if (!tables) return null;
  const slew = causeSlew ?? tables.slew.x[0];
  const input = cause?.inverts
    ? { slew, directRamp: slew * levels.fullSwing, otherCapacitance: Infinity }
    : { slew, directRamp: null, otherCapacitance };
  const made = transitionOf(tables, levels, input, load);
  return made && extra > 0 ? { ...made, stage: { ...made.stage, capacitance: made.stage.capacitance + extra } } : made;
}

/** The current against a typical glitch. */
function holdingStrength({ current, knee }: OutputStage): number {
  return current * currentShare(0.15, knee);
}
