/** The document and its results for what lies beside a drag, such as the inspector, which must not delay the plots. */
import { create } from 'zustand';
import { holdDragLock } from '../../../workers/drag-lock';
import type { Scenario } from '../../formats/scenario/scenario';
import type { Exploration } from '../../service/core/exploration';
import { useResults } from './results';
import { useWorkspace } from './workspace';

interface Unhurried {
  readonly scenario: Scenario;
  readonly exploration: Exploration | null;
}

/** Nobody reads a figure beside a pointer that is still moving, and showing it would cost that move its frame. */
const PAUSE_MS = 150;

/** An estimate is not shown here, since only the plots mark it as one. */
function current(last?: Unhurried): Unhurried {
  const { exploration } = useResults.getState();
  return {
    scenario: useWorkspace.getState().scenario,
    exploration: exploration?.victim?.provisional ? (last?.exploration ?? null) : exploration,
  };
}

/** Up to date at once, except in a drag. Then it catches up at each pause, and on release. */
export const useUnhurried = create<Unhurried>(() => current());

export const useDragging = create<boolean>(() => false);

let releaseLock: (() => void) | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

function catchUp(): void {
  useUnhurried.setState(current);
}

function follow(): void {
  clearTimeout(timer);
  if (!useDragging.getState()) catchUp();
  // An estimate's refinement is on its way, and should not have to queue behind the inspector.
  else if (!useResults.getState().exploration?.victim?.provisional) timer = setTimeout(catchUp, PAUSE_MS);
}

export function setDragging(now: boolean): void {
  releaseLock?.();
  if (now) releaseLock = holdDragLock();
  useDragging.setState(now, true);
  follow();
}

useWorkspace.subscribe(follow);
useResults.subscribe((now, before) => now.exploration !== before.exploration && follow());
