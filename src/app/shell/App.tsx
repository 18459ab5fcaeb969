import { lazy, Suspense, useDeferredValue, useEffect, useState, type ReactElement, type ReactNode } from 'react';
import { useShownLoad } from '../kit/plot/useShownLoad';
import { useTeaching } from '../lessons/entries';
import { useMarking } from '../lessons/place';
import { stepBack, stepForward } from '../state/history';
import { useStarting } from '../state/keeping/start';
import { useOpening } from '../state/open';
import { useResults } from '../state/results';
import { EMBEDDED, usePresenting } from '../state/sharing/modes';
import { DropTarget } from './DropTarget';
import { Layout } from './Layout';
import { Messages } from './Messages';
import { TopBar } from './TopBar';
import './sharing/modes.css';
import './shell.css';

const Embed = lazy(() => import('./sharing/Embed'));
const LessonLayout = lazy(() => import('./LessonLayout'));
const MarkingDialog = lazy(() => import('../lessons/homework/MarkingDialog'));
const Stage = lazy(() => import('./sharing/Stage'));

const SLOW_MS = 300;

export function App(): ReactElement {
  const presenting = usePresenting();
  const teaching = useTeaching();
  const marking = useMarking((state) => state.files !== null);
  useEffect(() => {
    window.addEventListener('keydown', handleHistoryKeys);
    return () => window.removeEventListener('keydown', handleHistoryKeys);
  }, []);
  return (
    <Frame>
      {!EMBEDDED && <TopBar />}
      <Suspense>{EMBEDDED ? <Embed /> : teaching ? <LessonLayout /> : presenting ? <Stage /> : <Layout />}</Suspense>
      <Suspense>{marking && <MarkingDialog />}</Suspense>
      <Messages />
      {!EMBEDDED && <DropTarget />}
    </Frame>
  );
}

/** Apart from `App`, so that the panels do not render again each time the state flips. */
function Frame({ children }: { readonly children: ReactNode }): ReactElement {
  const stale = useResults((state) => state.stale);
  const opening = useOpening((state) => state.names !== null);
  const starting = useStarting();
  const load = useShownLoad();
  const building = useDeferredValue(load) !== load;
  const working = stale || opening || starting || building;
  const slow = useSlow(working);
  const teaching = useTeaching();
  return (
    <div
      className="app"
      data-state={working ? 'working' : 'ready'}
      data-slow={slow || undefined}
      data-teaching={teaching || undefined}
    >
      {children}
    </div>
  );
}

/** A timer, because even a delayed animation costs each move of a drag a layout and a layer. */
function useSlow(working: boolean): boolean {
  const [slow, setSlow] = useState(false);
  if (slow && !working) setSlow(false);
  useEffect(() => {
    if (!working) return;
    const timer = setTimeout(() => setSlow(true), SLOW_MS);
    return () => clearTimeout(timer);
  }, [working]);
  return slow;
}

function handleHistoryKeys(event: KeyboardEvent): void {
  // A text field has its own history.
  const typing =
    event.target instanceof Element &&
    event.target.matches('input:not([type=range], [type=checkbox], [type=radio]), textarea');
  const key = event.key.toLowerCase();
  if (typing || !(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
  event.preventDefault();
  if (key === 'y' || event.shiftKey) stepForward();
  else stepBack();
}
