import type { SavedScenario } from '../../formats/scenario/scenario';
import { reopen } from '../state/open';
import { useOpenPaper } from '../state/paper';
import { load } from '../state/workspace';

/** The address forgets the paper too, or a reload would cover the user's work with it again. */
export function closePapers(): void {
  useOpenPaper.setState(null, true);
  const address = new URL(location.href);
  if (!address.searchParams.has('paper')) return;
  address.searchParams.delete('paper');
  history.replaceState(history.state, '', address);
}

export function openLive(saved: SavedScenario): void {
  closePapers();
  void reopen(saved.scenario, () => load(saved));
}
