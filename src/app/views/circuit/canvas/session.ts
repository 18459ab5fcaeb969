/** One press, from the pointer going down to its release or cancellation: at most one undo step. */
import { currentDrawing } from '../../../state/drawing';
import { useResults } from '../../../state/results';
import { setDragging } from '../../../state/unhurried';
import { beginGesture, editDrawing, endGesture, select, setView, useWorkspace } from '../../../state/workspace';
import type { Drag, Pointer, Press } from './drags';
import { keepInSight, showFeedback, useCanvas } from './state';

export interface Session {
  move(pointer: Pointer): void;
  release(pointer: Pointer): void;
  cancel(): void;
}

const CLICK_SLOP_PX = 4;

/** Left to itself, the analysis might choose another victim as the wires move. */
function holdVictim(): void {
  const victim = useResults.getState().exploration?.victim?.name;
  if (victim !== undefined && useWorkspace.getState().view.victim === null) setView({ victim });
}

export function startSession(press: Press, start: (press: Press) => Drag): Session {
  const { selection } = useWorkspace.getState();
  const { pastStates, futureStates } = useWorkspace.temporal.getState();
  const drag = start(press);
  let moved = false;
  useCanvas.setState({ held: true });

  function finish(): void {
    endGesture();
    setDragging(false);
    showFeedback(null);
    useCanvas.setState({ held: false });
    keepInSight(press.drawing);
    // A drag that changed nothing in the end leaves the history as it found it.
    if (currentDrawing() === press.drawing) useWorkspace.temporal.setState({ pastStates, futureStates });
  }

  return {
    move(pointer) {
      if (!moved) {
        if (Math.hypot(pointer.x - press.at.x, pointer.y - press.at.y) < CLICK_SLOP_PX) return;
        moved = true;
        holdVictim();
        beginGesture();
        setDragging(true);
      }
      drag.move?.(pointer);
    },
    release(pointer) {
      finish();
      if (moved) drag.drop?.(pointer);
      else drag.click?.();
    },
    cancel() {
      if (moved) editDrawing(() => press.drawing);
      select(selection);
      finish();
    },
  };
}
