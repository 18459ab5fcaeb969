/** What only the canvas knows. None of it is saved or undone. */
import { create } from 'zustand';
import type { Drawing, Receiver } from '../../../../engine/circuit/drawing/drawing';
import { currentDrawing, parasiticsOf } from '../../../state/drawing';
import { useWorkspace } from '../../../state/workspace';
import { fitted, holds, type Frame, type Point, type Viewport } from './viewport';

/** Something under the pointer. `receiver` tells a wire's trunk (0) from its branches. */
export type Target =
  | (Receiver & { readonly part: 'run' | 'start' | 'end' | 'receiver' })
  | (Receiver & { readonly part: 'link'; readonly gate: string });

/** What is drawn over the circuit while the pointer hovers or drags. */
export type Feedback =
  | { readonly kind: 'ghost'; readonly um: number; readonly track: number }
  | { readonly kind: 'readout'; readonly at: Point; readonly text: string; readonly guideUm?: number }
  | { readonly kind: 'marquee'; readonly from: Point; readonly to: Point }
  | { readonly kind: 'lead'; readonly from: Point; readonly to: Point; readonly text: string };

interface CanvasState {
  readonly view: Viewport | null;
  /** Until the user pans or zooms, a change of size fits the drawing again. */
  readonly steered: boolean;
  /** A press is under way. */
  readonly held: boolean;
  /** A branch or a connection that was clicked. Delete removes it instead of its wire. */
  readonly picked: Target | null;
  readonly pointingAt: Target['part'] | null;
  readonly feedback: Feedback | null;
}

export const useCanvas = create<CanvasState>(() => ({
  view: null,
  steered: false,
  held: false,
  picked: null,
  pointingAt: null,
  feedback: null,
}));

export function showFeedback(feedback: Feedback | null): void {
  useCanvas.setState({ feedback });
}

export function steer(change: (view: Viewport) => Viewport): void {
  const { view } = useCanvas.getState();
  const next = view && change(view);
  if (next !== view) useCanvas.setState({ view: next, steered: true });
}

export function fit(frame: Frame | null = useCanvas.getState().view): void {
  const drawing = currentDrawing();
  if (frame && drawing) useCanvas.setState({ view: fitted(frame, parasiticsOf(drawing).runs), steered: false });
}

/** Fits the drawing again if an edit has left a wire off the canvas. Someone who had zoomed in on a part keeps their place. */
export function keepInSight(before: Drawing): void {
  const [{ view, steered }, drawing] = [useCanvas.getState(), currentDrawing()];
  if (!view || !drawing || drawing === before) return;
  const isWhole = (each: Drawing): boolean => parasiticsOf(each).runs.every((run) => holds(view, run));
  if (!isWhole(drawing) && (!steered || isWhole(before))) fit();
}

export function resize(frame: Frame): void {
  if (useCanvas.getState().steered) steer((view) => ({ ...view, ...frame }));
  else fit(frame);
}

// Keys, fields and undo move wires too. A drag on the canvas needs it to hold still, and looks when it ends.
useWorkspace.subscribe(({ scenario }, { scenario: { circuit } }) => {
  if (scenario.circuit !== circuit && circuit.kind === 'drawing' && !useCanvas.getState().held) keepInSight(circuit);
});

// A pick belongs to the selection that it was made with.
useWorkspace.subscribe(({ selection }) => {
  const { picked } = useCanvas.getState();
  if (picked && !selection.includes(picked.part === 'link' ? picked.gate : picked.wire)) {
    useCanvas.setState({ picked: null });
  }
});
