import { Maximize2, Minimize2 } from 'lucide-react';
import { Suspense, useId, type KeyboardEvent, type ReactElement } from 'react';
import { create } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import { useResults } from '../store/results';
import { setView, useWorkspace } from '../store/workspace';
import { IconButton } from '../ui/controls';
import { EmptyState, TitledByTab } from '../ui/Panel';
import { ViewBoundary } from './ViewBoundary';
import type { PanelId, Tab } from './tab';
import { TABS } from './views';
import './tabs.css';

/** The panel that fills the screen, if one does. */
export const useEnlarged = create<{ readonly panel: PanelId | null }>(() => ({ panel: null }));

export function openTab(panel: PanelId, tab: string): void {
  setView({ tabs: { ...useWorkspace.getState().view.tabs, [panel]: tab } });
}

function useOfferedTabs(panel: PanelId): Tab[] {
  const offered = (): Tab[] =>
    TABS.filter((tab) => tab.panel === panel).filter(
      (tab) => tab.offered?.(useWorkspace.getState().scenario, useResults.getState().exploration) ?? true,
    );
  // It depends on both stores, and renders again only when the list changes.
  useWorkspace(useShallow(offered));
  return useResults(useShallow(offered));
}

export function TabbedPanel({ id }: { readonly id: PanelId }): ReactElement {
  const tabs = useOfferedTabs(id);
  const chosen = useWorkspace((state) => state.view.tabs[id]);
  const enlarged = useEnlarged((state) => state.panel === id);
  const open = tabs.find((tab) => tab.id === chosen) ?? tabs[0];
  // The circuit's own bar has room for a title. A plot's is full of controls.
  const hasTabs = tabs.length > 1 || id !== 'circuit';
  const bodyId = useId();
  const tabPanel = hasTabs && { role: 'tabpanel', 'aria-labelledby': `${bodyId}-${open.id}` };
  const step = (event: KeyboardEvent<HTMLElement>): void => {
    const at = tabs.indexOf(open);
    const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const next = (to + tabs.length) % tabs.length;
    openTab(id, tabs[next].id);
    event.currentTarget.querySelectorAll('button')[next].focus();
  };
  const enlarge = (
    <IconButton
      className="icon-only enlarge"
      label={enlarged ? 'Show all panels' : `Enlarge ${open.title}`}
      icon={enlarged ? <Minimize2 /> : <Maximize2 />}
      onClick={() => useEnlarged.setState({ panel: enlarged ? null : id })}
    />
  );
  return (
    <div className="tabbed" data-panel={id} data-tabs={hasTabs}>
      {hasTabs && (
        <div className="tabs" role="tablist" aria-label={`Views beside ${tabs[0].title}`} onKeyDown={step}>
          {tabs.map((tab) => (
            <button
              key={tab.id}
              type="button"
              role="tab"
              id={`${bodyId}-${tab.id}`}
              aria-controls={bodyId}
              aria-selected={tab === open}
              tabIndex={tab === open ? 0 : -1}
              onClick={() => openTab(id, tab.id)}
            >
              {tab.title}
            </button>
          ))}
        </div>
      )}
      {enlarge}
      <div className="tab-body" id={bodyId} {...tabPanel}>
        <TitledByTab value={hasTabs}>
          <ViewBoundary key={open.id}>
            <Suspense fallback={<EmptyState>Loading…</EmptyState>}>
              <open.View />
            </Suspense>
          </ViewBoundary>
        </TitledByTab>
      </div>
    </div>
  );
}
