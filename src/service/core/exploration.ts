/**
 * Everything that the main screen shows, as plain data from one worker call, so that the plots always agree.
 * Times are in ps and voltages are fractions of the supply. A time is infinite where noise alone can cross 50%
 * at any moment.
 */
import type { Untimed } from '../../engine/circuit/circuit';
import type { Notice } from '../../engine/circuit/problems';
import type { EdgeStretches } from '../../engine/circuit/stretches';
import type { Edge, EdgeWindows, Interval } from '../../engine/circuit/windows';
import type { View } from '../../formats/scenario/scenario';

export interface Exploration {
  readonly notices: readonly Notice[];
  readonly supplyVolts: number;
  readonly netCount: number;
  /** Every net of a drawing, top to bottom; for a large circuit, the victim and its strongest aggressors. */
  readonly nets: readonly ShownNet[];
  /** Coupled pairs, as indices into `nets`. */
  readonly pairs: readonly (readonly [number, number])[];
  readonly iteration: IterationSummary;
  /** Null only for a circuit with no nets. */
  readonly victim: ShownVictim | null;
}

export interface ShownVictim extends VictimDetail {
  /** Null for a victim that never switches. */
  readonly headline: Headline | null;
}

/** The victim's own delay and its worst changes under the chosen window model, from the chosen start. */
export interface Headline {
  /** The window model's title. */
  readonly model: string;
  /** The model takes its delays from the waveforms, so these are the figures of `delay`. */
  readonly byWaveforms: boolean;
  readonly sink: string;
  readonly quiet: number;
  readonly slowdown: number;
  readonly speedup: number;
}

export interface ShownNet {
  readonly name: string;
  readonly colour: number;
  /** The source's window, if the user may edit it: null for a gate's output, a constant or an any-time net. */
  readonly input: Interval | null;
  /** Its timing is unknown, so its windows count from its own source and it can line up with any neighbour. */
  readonly anyTime: boolean;
  /** Over its sinks, under the chosen model with every aggressor quiet. */
  readonly quiet: EdgeWindows;
}

export interface IterationSummary {
  readonly model: { readonly id: string; readonly title: string; readonly monotone: boolean };
  /** The one whose result the victim's figures are for. */
  readonly start: 'least' | 'greatest';
  /** From below and from above. */
  readonly least: Run;
  readonly greatest: Run;
  /** The widest difference between the two results, or null where they agree or either did not converge. */
  readonly gap: { readonly net: string; readonly ps: number } | null;
}

export interface Run {
  readonly status: 'converged' | 'cycle' | 'diverged' | 'capped';
  /** Passes over the circuit, counting the last, which found nothing to change. */
  readonly iterations: number;
  /** The passes that a cycle takes. */
  readonly period?: number;
  /** The starting bound, then the state after each pass that changed something. The last is the result. */
  readonly frames: readonly Frame[];
}

export interface Frame {
  /** One for each shown net. */
  readonly nets: readonly {
    /** When its source passes 50%, and the span of the arrivals at its sinks. */
    readonly launch: EdgeWindows;
    readonly arrival: EdgeWindows;
    /** Their stretches, under a model whose windows have gaps. */
    readonly launches?: EdgeStretches;
    readonly intervals?: EdgeStretches;
  }[];
  /** The furthest that any window edge moved to reach this frame. 0 in the first. */
  readonly change: number;
}

export interface VictimDetail {
  readonly name: string;
  readonly colour: number;
  readonly sinks: readonly string[];
  /** The view's choices, resolved. For a glitch, `rise` is a bump on a low victim and `fall` a dip on a high one. */
  readonly sink: string;
  readonly edge: Edge;
  readonly effect: View['effect'];
  /** The worst that the windows allow at this sink, by waveforms. Null for a victim that never switches. */
  readonly delay: { readonly quiet: number; readonly slowdown: number; readonly speedup: number } | null;
  readonly glitch: number;
  /** At the worst alignment for the chosen effect, largest share first. */
  readonly aggressors: readonly AggressorDetail[];
  /** Farther nets that each add under 1% are left out. */
  readonly skipsFaintNets: boolean;
  readonly waveforms: Waveforms;
  /** Null without an aggressor, or for a victim that never switches. */
  readonly curve: DelayCurve | null;
  /** A quick estimate stands in for the chosen driver model, or for the receiver's output, while a drag is under way. */
  readonly provisional?: true;
  /** Absent with linear drivers. */
  readonly drivers?: DriverSummary;
}

/** The driver model behind a victim's figures. A paper's model answers among the windows of real gates. */
interface DriverSummary {
  readonly id: string;
  readonly title: string;
  /** The figures that it declines, which come from linear drivers. */
  readonly fallbacks: readonly View['effect'][];
  readonly notices: readonly string[];
  /** What linear drivers give, at least for the effect on show. */
  readonly linear: Partial<Record<View['effect'], number>>;
}

export interface AggressorDetail {
  readonly name: string;
  readonly colour: number;
  readonly couplingFf: number;
  /** For an indirect aggressor, which has no coupling to the victim: the net that it acts through. */
  readonly through?: string;
  /** Why no window holds its switching, and the net upstream where that begins, if it is not this one. */
  readonly untimed?: { readonly cause: Untimed['cause']; readonly from: string | null };
  /** The height of its pulse at the sink, wherever it is placed. */
  readonly peak: number;
  /** Null if it does most harm by staying quiet. */
  readonly switching: { readonly edge: Edge; readonly time: number } | null;
  /** Its part of the noise at the deciding moment. The shares add up to 1, or all are 0. */
  readonly share: number;
  /**
   * `aligned`: its peak falls on the deciding moment. `early` and `late`: its window keeps it from there.
   * `unrelated`: aligned, as it shares no clock with the victim. `small`: counted, but its pulse is negligible.
   * `rebound`: it switches the other way, and the net in between harms the victim as it swings back.
   * `held`: constant by case analysis. `unreached`: nothing that switches drives it. `other-mode`: its clocks are
   * physically exclusive with the victim's.
   */
  readonly reason:
    | 'aligned'
    | 'early'
    | 'late'
    | 'too-early'
    | 'too-late'
    | 'no-overlap'
    | 'wrong-direction'
    | 'constant'
    | 'held'
    | 'unreached'
    | 'other-mode'
    | 'unrelated'
    | 'rebound'
    | 'small';
}

/** The sink's voltage for one alignment. A falling victim's run from 1 to 0. All arrays match `times`. */
export interface Waveforms {
  readonly times: Float64Array;
  readonly quiet: Float64Array;
  readonly noisy: Float64Array;
  /** Signed, about 0: `noisy` is `quiet` plus all of these. The smallest of a large cluster come as one, unnamed. */
  readonly pulses: readonly { readonly name: string | null; readonly colour: number; readonly values: Float64Array }[];
  /** The edges of the aggressors on show that switch. */
  readonly causes: readonly Cause[];
  /** When the victim's source passes 50%, and when the quiet sink does. Null for a glitch. */
  readonly launch: number | null;
  readonly quietCrossing: number | null;
  /** Every time at which `noisy` passes 50%. */
  readonly crossings: readonly number[];
  /** The last crossing for a slowdown, the first for a speedup, and the peak for a glitch. */
  readonly decidingTime: number;
  /** The delay change (signed, ps) or the glitch's height in this picture. */
  readonly value: number;
  /** False once the user has slid the aggressor away from the worst alignment, or quietened the others. */
  readonly isWorst: boolean;
  /** Present if they come from another driver model than the linear one. Its noise does not add up, so it is one pulse. */
  readonly model?: {
    readonly title: string;
    /** What linear drivers give for the same question. */
    readonly linear: Pick<Waveforms, 'times' | 'noisy'>;
  };
}

/** An aggressor's own edge at its first receiver, with its neighbours quiet. It is level before and after `times`. */
export interface Cause {
  readonly name: string;
  readonly colour: number;
  readonly times: Float64Array;
  readonly levels: Float64Array;
}

/** Change of delay against skew: the aggressor's source time minus the victim's. */
export interface DelayCurve {
  readonly aggressor: string;
  readonly colour: number;
  /** The aggressor opposes the victim, which is launched at its latest. */
  readonly slowdown: CurveBranch;
  /** The aggressor goes the victim's way, and the victim is launched at its earliest. */
  readonly speedup: CurveBranch;
  /** The point that the waveforms show, on the chosen effect's branch. Null for a glitch. */
  readonly marker: CurvePoint | null;
  /** Present if it comes from another driver model than the linear one. */
  readonly model?: { readonly title: string; readonly linear: readonly (readonly CurvePoint[])[] };
  /** Present if its changes are measured at the receiver's output. */
  readonly output?: {
    /** Both branches at the input. */
    readonly input: readonly (readonly CurvePoint[])[];
    /** The input's worst alignment and its change at the output. Null where it is the output's worst too. */
    readonly inputWorst: CurvePoint | null;
  };
  /** Why it is the input's curve, though the output's was asked for. */
  readonly outputProblem?: string;
}

export interface CurveBranch {
  /** Continuous stretches in order of skew. The curve jumps between one and the next. */
  readonly pieces: readonly (readonly CurvePoint[])[];
  /** The skews that the aggressor's window allows. Empty if it never switches that way. */
  readonly reachable: readonly Interval[];
  /** The worst reachable point. */
  readonly worst: CurvePoint | null;
}

export interface CurvePoint {
  readonly skew: number;
  readonly change: number;
}
