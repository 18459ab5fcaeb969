/**
 * What a paper's card holds. Only the paper's own numbers are written down: ours are functions of the scenario.
 * Text is plain, with `code` for an id and a blank line between paragraphs.
 */
import type { SavedScenario } from '../../formats/scenario/scenario';

export interface Card {
  /** One sentence. */
  readonly question: string;
  readonly idea: string;
  /** The idea's one formula, in TeX. */
  readonly formula?: string;
  readonly experiment: Experiment;
  readonly failure: Failure;
  /** What the engine adds to the paper's method, or does otherwise. */
  readonly extensions: readonly string[];
  /** The views and ids that hold the method, and the names of built-in examples that show it. */
  readonly shownIn: string;
  readonly examples: readonly string[];
}

/** Computes one number on the engine. */
export type Measure = (saved: SavedScenario) => number | Promise<number>;

export interface Experiment {
  /** `same` is the paper's own circuit. `kind` is one of its kind, where the paper's is not to be had. */
  readonly rebuilt: 'same' | 'kind';
  readonly text: string;
  /** With a view that shows the result. */
  readonly saved: SavedScenario;
  /** The values that we chose because the paper omits them. */
  readonly ourValues: readonly string[];
  readonly figures: readonly Figure[];
}

export interface Figure {
  readonly label: string;
  /** Such as `ps` or `%`, and empty for a count. */
  readonly unit: string;
  /** What the paper reports: a value or a range. An infinite end reads as "at most", "at least" or "above 0". */
  readonly paper: number | Range;
  /** Such as "Table 2". */
  readonly where: string;
  readonly ours: Measure;
  /** How far outside the paper's value ours may lie and still agree, in the unit. By default not at all. */
  readonly within?: number;
  /** For an error or a gain: ours also agrees anywhere on this side of the paper's. */
  readonly better?: 'lower' | 'higher';
  /** For a figure that does not agree. The test keeps ours inside `heldTo`, so that `why` stays true. */
  readonly differs?: { readonly why: string; readonly heldTo: Range };
}

export type Range = readonly [from: number, to: number];

export interface Failure {
  /** The circuit, and why the method goes wrong on it. */
  readonly text: string;
  readonly saved: SavedScenario;
  /** What is measured. */
  readonly label: string;
  readonly unit: string;
  readonly method: Reading;
  /** It must not depend on the method. */
  readonly reference: Reading;
  /** The test holds the method to be too low or too high by at least this, in the unit. */
  readonly errs: { readonly side: 'low' | 'high'; readonly byAtLeast: number };
}

export interface Reading {
  readonly label: string;
  readonly value: Measure;
}
