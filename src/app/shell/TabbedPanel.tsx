import { Maximize2, Minimize2 } from 'lucide-react';
import { Suspense, useId, type KeyboardEvent, type ReactElement } from 'react';
import { ViewBoundary } from '../kit/ViewBoundary';
import { EmptyState, TitledByTab } from '../kit/controls/Panel';
import { IconButton, Select } from '../kit/controls/controls';
import type { Tab } from '../kit/tab';
import { type PanelId, useEnlarged } from '../state/panels';
import { openTab, usePanelTabs } from './panel-tabs';
import { offeredView } from './views';
import './tabs.css';

interface TabbedPanelProps {
  readonly id: PanelId;
  /** Only the open view and its title, with no way to another. */
  readonly bare?: boolean;
}

export function TabbedPanel({ id, bare = false }: TabbedPanelProps): ReactElement {
  const { open, row, offered } = usePanelTabs(id);
  const enlarged = useEnlarged((state) => state.panel === id);
  // The circuit's own bar has room for a title. A plot's is full of controls.
  const hasTabs = !bare && (row.length > 1 || id !== 'circuit');
  const hasRow = !bare || enlarged;
  const bodyId = useId();
  const { title, parts } = offeredView(open, offered);
  const tabPanel = hasTabs && { role: 'tabpanel', 'aria-label': open.title };
  return (
    <div className="tabbed" data-panel={id} data-tabs={hasRow ? hasTabs : undefined}>
      {hasRow && (
        <div className="tab-row">
          {hasTabs && <TabList panel={id} tabs={row} open={open} offered={offered} bodyId={bodyId} />}
          {hasTabs && parts.length > 1 && (
            <Select
              label={`Part of ${title}`}
              value={open.id}
              options={parts.map((part) => ({ value: part.id, label: part.title, hint: part.question }))}
              onChange={(part) => openTab(id, part)}
            />
          )}
          <IconButton
            className="icon-only enlarge"
            label={enlarged ? 'Show all panels' : `Enlarge ${open.title}`}
            icon={enlarged ? <Minimize2 /> : <Maximize2 />}
            onClick={() => useEnlarged.setState({ panel: enlarged ? null : id })}
          />
        </div>
      )}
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

interface TabListProps {
  readonly panel: PanelId;
  readonly tabs: readonly Tab[];
  readonly open: Tab;
  readonly offered: readonly Tab[];
  readonly bodyId: string;
}

function TabList({ panel, tabs, open, offered, bodyId }: TabListProps): ReactElement {
  const step = (event: KeyboardEvent<HTMLElement>): void => {
    const at = tabs.indexOf(open);
    const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const next = (to + tabs.length) % tabs.length;
    event.currentTarget.querySelectorAll('button')[next].focus();
    openTab(panel, tabs[next].id);
  };
  return (
    <div className="tabs" role="tablist" aria-label={`Views beside ${tabs[0].title}`} onKeyDown={step}>
      {tabs.map((tab) => (
        <button
          key={tab.id}
          type="button"
          role="tab"
          title={offeredView(tab, offered).question}
          aria-controls={bodyId}
          aria-selected={tab === open}
          tabIndex={tab === open ? 0 : -1}
          onClick={() => openTab(panel, tab.id)}
        >
          {offeredView(tab, offered).title}
        </button>
      ))}
    </div>
  );
}
