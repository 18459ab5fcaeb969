/** Chooses the first document: this tab's own after a reload, or else the one in the address. */
import { create } from 'zustand';
import { LINK_PREFIX } from '../../../formats/link/prefix';
import { showProblem, useProblem } from '../messages';
import { addressOpener } from '../open';
import { EMBEDDED } from '../sharing/modes';
import { messageOf } from '../worker/client';
import { useWorkspace } from '../workspace';
import { currentAddress, markOpenedFromAddress, startAutosave } from './autosave';
import { attempt, rescueKeys, TAB_KEY, type Snapshot } from './snapshot';

export const useStarting = create<boolean>(() => true);

export async function start(): Promise<void> {
  window.addEventListener('hashchange', () => location.hash.startsWith(LINK_PREFIX) && void openAddress());
  if (!EMBEDDED) startAutosave();
  const report = (error: unknown): void => showProblem(messageOf(error));
  await openFirst().catch(report);
  useStarting.setState(false, true);
  if (EMBEDDED || rescueKeys().length === 0) return;
  await import('./restore').then(({ fileRescues }) => fileRescues(showProblem), report);
}

async function openFirst(): Promise<void> {
  const text = EMBEDDED ? null : attempt(() => sessionStorage.getItem(TAB_KEY));
  const snapshot = attempt(() => JSON.parse(text ?? '') as Snapshot);
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const returning = navigation?.type !== 'navigate' && snapshot?.address === currentAddress();
  const restore = async (): Promise<boolean> => text !== null && (await import('./restore')).restoreTab(text);
  if (returning && (await restore())) {
    markOpenedFromAddress();
  } else if (!(await openAddress()) && !returning) {
    const refusal = useProblem.getState().problem;
    await restore();
    if (refusal) showProblem(refusal);
  }
  // The first example was only a stand-in, so there is nothing to go back to.
  const { pastStates, clear } = useWorkspace.temporal.getState();
  if (pastStates.length === 1) clear();
}

async function openAddress(): Promise<boolean> {
  const opened = (await addressOpener()?.()) ?? false;
  if (opened) markOpenedFromAddress();
  return opened;
}
