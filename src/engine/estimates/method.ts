/** A published method that answers one question about a victim, to be shown beside the best answer that we have. */
import type { SettingValues } from '../circuit/settings';
import type { Edge } from '../circuit/windows';
import type { Victim } from '../windows/victim';

/** One edge at one sink of a victim, among its aggressors' windows. */
export interface Subject {
  readonly victim: Victim;
  readonly sink: number;
  readonly edge: Edge;
  /** For questions about one aggressor: an index into the victim's model, or −1 if it has none. */
  readonly aggressor: number;
  readonly settings: SettingValues;
}

/** What is asked. Methods that share a question are compared in one group. */
export interface Question {
  readonly id: string;
  readonly title: string;
  /** The key that outside scripts see: `glitch` is a fraction of the supply, and the rest end in their unit. */
  readonly quantity: 'glitch' | 'slowdownPs' | 'speedupPs' | 'curvePeakPs' | 'curveWidthPs' | 'receiverOutputPs';
  /** What the reference is, in a few words. */
  readonly referenceTitle: string;
  reference(subject: Subject): Answer;
}

export interface Method {
  readonly id: string;
  readonly title: string;
  readonly question: Question;
  readonly card: Card;
  answer(subject: Subject): Answer;
}

export interface Card {
  readonly idea: string;
  /** TeX. */
  readonly formula: string;
  readonly assumptions: string;
  /** A paper's id, and where in it. */
  readonly source: { readonly paper: string; readonly where?: string };
  /** What the paper says of its accuracy, in our words. */
  readonly claim?: string;
}

/** Outside its domain a method says why instead of giving a number. */
export type Answer = Estimate | { readonly declined: string };

export interface Estimate {
  readonly value: number;
  /** Something that the user should know about this value, such as a fallback that was taken. */
  readonly note?: string;
  /** Drawn over an existing plot when asked for. */
  readonly overlay?: () => Overlay;
}

/**
 * On `waveforms`: volts as a fraction of the supply against ps from the alignment's deciding time (a glitch's peak),
 * for a rising bump. On `curve`: the change of delay against skew, on the slowdown branch.
 */
export interface Overlay {
  readonly plot: 'waveforms' | 'curve';
  readonly points: readonly (readonly [x: number, y: number])[];
}
