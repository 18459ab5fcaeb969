import { Maximize2, Minimize2 } from 'lucide-react';
import { Suspense, useId, type KeyboardEvent, type ReactElement } from 'react';
import { ViewBoundary } from '../kit/ViewBoundary';
import { Menu } from '../kit/controls/Menu';
import { EmptyState, TitledByTab } from '../kit/controls/Panel';
import { IconButton } from '../kit/controls/controls';
import type { MenuItem } from '../kit/controls/menu-items';
import type { Tab } from '../kit/tab';
import { type PanelId, useEnlarged } from '../state/panels';
import { openTab, usePanelTabs } from './panel-tabs';
import './tabs.css';

interface TabbedPanelProps {
  readonly id: PanelId;
  /** Only the open view and its title, with no way to another. */
  readonly bare?: boolean;
}

export function TabbedPanel({ id, bare = false }: TabbedPanelProps): ReactElement {
  const { open, row, more } = usePanelTabs(id);
  const enlarged = useEnlarged((state) => state.panel === id);
  // The circuit's own bar has room for a title. A plot's is full of controls.
  const hasTabs = row.length > 1 || id !== 'circuit';
  const bodyId = useId();
  const tabPanel = hasTabs && { role: 'tabpanel', 'aria-labelledby': `${bodyId}-${open.id}` };
  if (bare) {
    return (
      <div className="tabbed" data-panel={id}>
        <div className="tab-body">
          <OpenView tab={open} />
        </div>
      </div>
    );
  }
  return (
    <div className="tabbed" data-panel={id} data-tabs={hasTabs} data-more={more.length > 0}>
      <div className="tab-row">
        {hasTabs && <TabList tabs={row} open={open} bodyId={bodyId} />}
        {more.length > 0 && (
          <Menu label="More" name={`More views beside ${row[0].title}`} groups={() => [{ items: more.map(itemOf) }]} />
        )}
        <IconButton
          className="icon-only enlarge"
          label={enlarged ? 'Show all panels' : `Enlarge ${open.title}`}
          icon={enlarged ? <Minimize2 /> : <Maximize2 />}
          onClick={() => useEnlarged.setState({ panel: enlarged ? null : id })}
        />
      </div>
      <div className="tab-body" id={bodyId} {...tabPanel}>
        <TitledByTab value={hasTabs}>
          <OpenView tab={open} />
        </TitledByTab>
      </div>
    </div>
  );
}

function OpenView({ tab }: { readonly tab: Tab }): ReactElement {
  return (
    <ViewBoundary key={tab.id}>
      <Suspense fallback={<EmptyState>Loading…</EmptyState>}>
        <tab.View />
      </Suspense>
    </ViewBoundary>
  );
}

function itemOf({ panel, id, title, question }: Tab): MenuItem {
  return { label: title, hint: question, run: () => openTab(panel, id) };
}

interface TabListProps {
  readonly tabs: readonly Tab[];
  readonly open: Tab;
  readonly bodyId: string;
}

function TabList({ tabs, open, bodyId }: TabListProps): ReactElement {
  const step = (event: KeyboardEvent<HTMLElement>): void => {
    const at = tabs.indexOf(open);
    const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const next = (to + tabs.length) % tabs.length;
    event.currentTarget.querySelectorAll('button')[next].focus();
    openTab(open.panel, tabs[next].id);
  };
  return (
    <div className="tabs" role="tablist" aria-label={`Views beside ${tabs[0].title}`} onKeyDown={step}>
      {tabs.map((tab) => (
        <button
          key={tab.id}
          type="button"
          role="tab"
          id={`${bodyId}-${tab.id}`}
          title={tab.question}
          aria-controls={bodyId}
          aria-selected={tab === open}
          tabIndex={tab === open ? 0 : -1}
          onClick={() => openTab(tab.panel, tab.id)}
        >
          {tab.title}
        </button>
      ))}
    </div>
  );
}
