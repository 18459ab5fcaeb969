/** Which view a panel shows, and which others stand in its tab row. */
import { useShallow } from 'zustand/react/shallow';
import type { Tab } from '../kit/tab';
import type { PanelId } from '../state/panels';
import { useResults } from '../state/results';
import { setView, useWorkspace, type OpenDocument, type Origin } from '../state/workspace';
import { panelsOf, TABS, viewOf } from './views';

/** By panel, the tab that each document came with and the last one picked. They stay when the user looks elsewhere. */
const visited = new WeakMap<Origin, Record<'first' | 'last', Record<string, string>>>();

function noteVisit({ origin, view: { tabs }, scenario }: OpenDocument): void {
  const visits = visited.get(origin) ?? { first: tabs, last: {} };
  visited.set(origin, visits);
  for (const [panel, id] of Object.entries(tabs)) {
    const tab = TABS.find((each) => each.id === id);
    if (id !== panel && id !== visits.first[panel] && !tab?.inRow?.(scenario)) visits.last[panel] = id;
  }
}
useWorkspace.subscribe((now, before) => (now.view !== before.view || now.origin !== before.origin) && noteVisit(now));
noteVisit(useWorkspace.getState());

export function openTab(panel: PanelId, tab: string): void {
  setView({ tabs: { ...useWorkspace.getState().view.tabs, [panel]: tab } });
}

export function offeredTabs(tabs = TABS): Tab[] {
  const { scenario } = useWorkspace.getState();
  return tabs.filter((tab) => tab.offered?.(scenario, useResults.getState().exploration) ?? true);
}

interface PanelTabs {
  readonly open: Tab;
  /** One for each view, of which `open` is one. */
  readonly row: readonly Tab[];
  readonly offered: readonly Tab[];
}

export function usePanelTabs(panel: PanelId): PanelTabs {
  const fitting = TABS.filter((tab) => panelsOf(tab).includes(panel));
  // It depends on both stores, and renders again only when the list changes.
  useWorkspace(useShallow(() => offeredTabs(fitting)));
  const offered = useResults(useShallow(() => offeredTabs(fitting)));
  const chosen = useWorkspace((state) => state.view.tabs[panel]);
  const own = offered.filter((tab) => tab.panel === panel);
  const open = offered.find((tab) => tab.id === chosen) ?? own[0];
  const row = useWorkspace(
    useShallow(({ scenario, origin }) => {
      const { first = {}, last = {} } = visited.get(origin) ?? {};
      const standing = own.filter((tab, k) => k === 0 || tab.inRow?.(scenario));
      const kept = [first[panel], last[panel]].flatMap((id) => offered.filter((tab) => tab.id === id));
      // A view keeps its first place in the row, and shows the part that was open last.
      const byView = new Map([...standing, ...kept, open].map((tab) => [viewOf(tab).parts[0], tab]));
      return [...byView.values()];
    }),
  );
  return { open, row, offered };
}
