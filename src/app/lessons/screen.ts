/** What the shell lends to a lesson: only it may put views on the screen. */
import type { ComponentType } from 'react';

export interface Shown {
  /** Ids of tabs and of the inspector's parts, and `headline`. */
  readonly show: readonly string[];
  /** While a question is open, those of them that stay in sight. */
  readonly given?: readonly string[];
  /** Leaves the others out, where they would otherwise wait under a cover. */
  readonly neverRevealed?: boolean;
  /** Keeps the drawing's tools, for a goal that lets wires be added. */
  readonly drawing?: boolean;
  /** Adds the whole inspector. */
  readonly editing?: boolean;
}

export interface Showable {
  readonly id: string;
  readonly title: string;
  /** A step shows one view of each panel. */
  readonly panel?: string;
}

export interface Screen {
  readonly Views: ComponentType<Shown>;
  /** What the open circuit has to show. */
  readonly showable: () => readonly Showable[];
}
