/** The screen while a lesson is played or written: its text, and only the views that the step shows. */
import { EyeOff } from 'lucide-react';
import { lazy, Suspense, useLayoutEffect, type ReactElement } from 'react';
import { ViewBoundary } from '../kit/ViewBoundary';
import type { Tab } from '../kit/tab';
import { Player } from '../lessons/Player';
import { useLessonId } from '../lessons/place';
import type { Screen, Showable, Shown } from '../lessons/screen';
import { useEnlarged } from '../state/panels';
import { setView, useLoadCount, useWorkspace } from '../state/workspace';
import { Inspector, INSPECTOR_PARTS } from './Inspector';
import { TabbedPanel } from './TabbedPanel';
import { offeredTabs } from './panel-tabs';
import { TABS } from './views';
import './lesson-layout.css';

const Editor = lazy(() => import('../lessons/editor/Editor'));

const SCREEN: Screen = { Views: StepViews, showable };

export default function LessonLayout(): ReactElement {
  const id = useLessonId();
  return (
    <main className="lesson-screen">
      <ViewBoundary key={id}>
        <Suspense>{id === null ? <Editor screen={SCREEN} /> : <Player id={id} screen={SCREEN} />}</Suspense>
      </ViewBoundary>
    </main>
  );
}

function offeredParts(): typeof INSPECTOR_PARTS {
  const { kind } = useWorkspace.getState().scenario.circuit;
  const needs: Partial<Record<string, string>> = {
    'worst-slack': 'design',
    cell: 'design',
    wire: 'drawing',
    clock: 'drawing',
  };
  return INSPECTOR_PARTS.filter(({ id }) => (needs[id] ?? kind) === kind);
}

function showable(): Showable[] {
  return [...offeredTabs(), { id: 'headline', title: 'The victim’s figures' }, ...offeredParts()];
}

/** The first of each panel, in the step's order. */
function tabsIn(show: readonly string[]): Tab[] {
  const tabs = show.flatMap((id) => TABS.find((tab) => tab.id === id) ?? []);
  return tabs.filter(({ panel }, k) => tabs.findIndex((tab) => tab.panel === panel) === k);
}

function StepViews({ show, given, neverRevealed, drawing, editing }: Shown): ReactElement {
  const loads = useLoadCount();
  const enlarged = useEnlarged((state) => state.panel);
  useLayoutEffect(() => {
    const { tabs } = useWorkspace.getState().view;
    const wanted = tabsIn(show).filter(({ id, panel }) => tabs[panel] !== id);
    if (wanted.length > 0)
      setView({ tabs: { ...tabs, ...Object.fromEntries(wanted.map(({ panel, id }) => [panel, id])) } });
  }, [show, loads]);
  // A step's own view is what stays in sight, whatever tab has been opened in its place.
  const openTabs = useWorkspace((state) => state.view.tabs);
  const inSight = (id: string): boolean => given?.includes(id) ?? true;
  const isOpen = ({ id, panel }: Tab): boolean => !given || (inSight(id) && (openTabs[panel] ?? id) === id);
  const own = tabsIn(show).filter((tab) => inSight(tab.id) || !neverRevealed);
  // With every view covered there would be nothing to think about, so the drawing stands above them.
  const isDrawing = useWorkspace((state) => state.scenario.circuit.kind === 'drawing');
  const isBare =
    given?.includes('circuit') && isDrawing && !own.some((tab) => tab.panel === 'circuit' || inSight(tab.id));
  const tabs = isBare ? [...tabsIn(['circuit']), ...own] : own;
  const parts = offeredParts().filter(({ id }) => show.includes(id) && inSight(id));
  const whole = enlarged !== null && !given;
  return (
    <div
      className="lesson-views"
      data-drawing={(editing ?? drawing) || undefined}
      data-headline={(editing ?? (show.includes('headline') && inSight('headline'))) || undefined}
    >
      <div className="lesson-panels" data-count={whole ? 1 : tabs.length}>
        {whole ? (
          <TabbedPanel id={enlarged} bare />
        ) : (
          tabs.map((tab) =>
            isOpen(tab) ? (
              <TabbedPanel key={tab.panel} id={tab.panel} bare />
            ) : (
              <Cover key={tab.panel} title={tab.title} />
            ),
          )
        )}
      </div>
      {editing ? (
        <Inspector />
      ) : (
        parts.length > 0 && (
          <aside className="inspector" aria-label="Inspector" tabIndex={0}>
            <Suspense>
              {parts.map(({ id, View }) => (
                <View key={id} />
              ))}
            </Suspense>
          </aside>
        )
      )}
    </div>
  );
}

function Cover({ title }: { readonly title: string }): ReactElement {
  return (
    <p className="lesson-cover">
      <EyeOff aria-hidden />
      <span>
        <b>{title}</b> appears here once you have answered.
      </span>
    </p>
  );
}
