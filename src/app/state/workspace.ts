/** The user's document and what they have picked in it. Results are derived elsewhere and never edited. */
import { temporal } from 'zundo';
import { create } from 'zustand';
import { checkDrawing } from '../../engine/circuit/drawing/check';
import { compileDrawing } from '../../engine/circuit/drawing/compile';
import type { Drawing } from '../../engine/circuit/drawing/drawing';
import { InputError, type Notice } from '../../engine/circuit/problems';
import { twoAggressors } from '../../examples/waveforms/basics';
import { checkSlowEdges } from '../../formats/opening/slow-edges';
import type { Analysis, SavedScenario, Scenario, View } from '../../formats/scenario/scenario';
import { withGroupsFollowing } from './exclusive-groups';
import { showProblem, useFileNotices } from './messages';

/** One for each `load`. It travels with the undo history, so an edit always belongs to the document it was made in. */
export interface Origin {
  /** As it was loaded. */
  readonly scenario: Scenario;
  readonly notices: readonly Notice[];
  /** The user's own, and so worth keeping before any edit. */
  readonly fromFile: boolean;
}

export interface OpenDocument extends SavedScenario {
  readonly origin: Origin;
}

interface Workspace extends OpenDocument {
  /** The names of the selected wires or nets. */
  readonly selection: readonly string[];
  /** The iteration frame that the windows show, or null for the result. */
  readonly playhead: number | null;
}

const UNDO_STEPS = 200;

/** Set while a drag is under way. Only its first change enters the history. */
let gesture: { recorded: boolean } | null = null;

const FIRST: Origin = { scenario: twoAggressors.saved.scenario, notices: [], fromFile: false };

/** How each document was being looked at when it was left. */
const lastViews = new WeakMap<Origin, View>();

export const useWorkspace = create<Workspace>()(
  temporal((): Workspace => ({ ...twoAggressors.saved, origin: FIRST, selection: [], playhead: null }), {
    limit: UNDO_STEPS,
    partialize: ({ scenario, origin }) => ({ scenario, origin }),
    equality: (before, after) => before.scenario === after.scenario,
    handleSet:
      (record) =>
      (...step) => {
        if (!gesture?.recorded) record(...(step as unknown as Parameters<typeof record>));
        if (gesture) gesture.recorded = true;
      },
  }),
);

/** What a lesson's step keeps from changing. `edits` is the reason to give. */
export const useLocks = create<{ readonly victim: boolean; readonly edits: string | null }>(() => ({
  victim: false,
  edits: null,
}));

/** Every edit from here to `endGesture` is one undo step. */
export function beginGesture(): void {
  gesture = { recorded: false };
}

export function endGesture(): void {
  gesture = null;
}

/**
 * Applies an edit, unless it would break the circuit: then the document stays as it was and the user is told why.
 * A drag passes through such states all the time, so there it is refused without a word.
 */
export function edit(change: (scenario: Scenario) => Scenario): boolean {
  try {
    const scenario = change(useWorkspace.getState().scenario);
    const { edits: refusal } = useLocks.getState();
    if (refusal !== null && scenario !== useWorkspace.getState().scenario) {
      showProblem(refusal);
      return false;
    }
    if (scenario.circuit.kind === 'drawing') checkEdited(scenario.circuit);
    useWorkspace.setState({ scenario, playhead: null });
    return true;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (!gesture) showProblem(error.message);
    return false;
  }
}

/** Only a clock limits how slow an edge may be, so other drawings are spared the compiling. */
function checkEdited(drawing: Drawing): void {
  checkDrawing(drawing);
  if (drawing.clock) checkSlowEdges(compileDrawing(drawing));
}

export function editDrawing(change: (drawing: Drawing) => Drawing): boolean {
  return edit((scenario) => {
    if (scenario.circuit.kind !== 'drawing') return scenario;
    const circuit = change(scenario.circuit);
    return circuit === scenario.circuit ? scenario : withGroupsFollowing(scenario, { ...scenario, circuit });
  });
}

export function setAnalysis(change: Partial<Analysis>): boolean {
  return edit((scenario) => ({ ...scenario, analysis: { ...scenario.analysis, ...change } }));
}

/** Replaces the document. Undo brings the old one back. */
export function load({ scenario, view }: SavedScenario, notices: readonly Notice[] = []): void {
  loadDocument({ scenario, view, origin: { scenario, notices, fromFile: false } });
}

export function loadDocument({ scenario, view, origin }: OpenDocument): void {
  const left = useWorkspace.getState();
  lastViews.set(left.origin, left.view);
  showProblem(null);
  useFileNotices.setState({ notices: origin.notices });
  useLoadCount.setState((count) => count + 1, true);
  useWorkspace.setState({ scenario, view, origin, selection: [], playhead: null });
}

/** Grows with each `load`, for views that start afresh on a new document. */
export const useLoadCount = create<number>(() => 0);

export function setView(change: Partial<View>): void {
  useWorkspace.setState(({ view }) => ({ view: { ...view, ...change } }));
}

export function setVictim(victim: string): void {
  if (useLocks.getState().victim) return;
  if (useWorkspace.getState().view.victim !== victim) setView({ victim, sink: null, aggressor: null, skewPs: null });
}

export function select(selection: readonly string[]): void {
  useWorkspace.setState({ selection });
}

export function setPlayhead(playhead: number | null): void {
  useWorkspace.setState({ playhead });
}

export function undo(): void {
  travel(useWorkspace.temporal.getState().undo);
}

export function redo(): void {
  travel(useWorkspace.temporal.getState().redo);
}

/** A step that crosses a `load` also brings back the other document's view and notices. */
function travel(step: () => void): void {
  const left = useWorkspace.getState();
  step();
  const { origin } = useWorkspace.getState();
  if (origin === left.origin) return;
  lastViews.set(left.origin, left.view);
  useFileNotices.setState({ notices: origin.notices });
  useLoadCount.setState((count) => count + 1, true);
  useWorkspace.setState({ view: { ...(lastViews.get(origin) ?? left.view) }, selection: [], playhead: null });
}
