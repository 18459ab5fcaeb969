/** What the main plots need in order to show ticked methods. The rest is fetched when one is first ticked. */
import { lazy, Suspense, type ReactNode } from 'react';
import { create } from 'zustand';
import type { Overlay } from '../../engine/estimates/method';
import type { Point } from '../plots/kit';
import type { Stroke } from '../plots/kit/marks/stroke';
import { useChoice } from '../store/choices';

export interface Trace {
  readonly label: string;
  readonly stroke: Stroke;
  readonly points: readonly Point[];
}

export const useOverlays = create<Record<Overlay['plot'], readonly Trace[]>>(() => ({ waveforms: [], curve: [] }));

/** The ticked methods' ids. */
export function useTicked(): [string[], (ids: readonly string[]) => void] {
  const [text, setText] = useChoice<string>('compare.overlays', '');
  return [text.split(',').filter(Boolean), (ids) => setText(ids.join(','))];
}

const Feed = lazy(() => import('./OverlayFeed'));

/** Keeps one plot's traces in `useOverlays` up to date. It draws nothing. */
export function OverlaySource({ plot }: Pick<Overlay, 'plot'>): ReactNode {
  const [ids] = useTicked();
  if (ids.length === 0) return null;
  return (
    <Suspense>
      <Feed plot={plot} ids={ids} />
    </Suspense>
  );
}
