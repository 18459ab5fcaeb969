/** What the main plots need in order to show ticked methods. The rest is fetched when one is first ticked. */
import { lazy, Suspense, type ReactNode } from 'react';
import { create } from 'zustand';
import type { Overlay } from '../../engine/estimates/method';
import type { Point } from '../plots/kit';
import type { Stroke } from '../plots/kit/marks/stroke';
import { SpiceStatus } from '../spice/SpiceButton';
import { useChoice } from '../store/choices';

export interface Trace {
  readonly label: string;
  readonly stroke: Stroke;
  readonly points: readonly Point[];
}

export const useOverlays = create<Record<Overlay['plot'], readonly Trace[]>>(() => ({ waveforms: [], curve: [] }));

const bySource = { waveforms: new Map<string, readonly Trace[]>(), curve: new Map<string, readonly Trace[]>() };

/** Lays traces over a plot, beside those from other sources. Returns what removes them. */
export function showTraces(plot: Overlay['plot'], source: string, traces: readonly Trace[]): () => void {
  const show = (own: readonly Trace[]): void =>
    useOverlays.setState({ [plot]: [...bySource[plot].set(source, own).values()].flat() });
  show(traces);
  return () => show([]);
}

/** The ticked methods' ids. */
export function useTicked(): [string[], (ids: readonly string[]) => void] {
  const [text, setText] = useChoice<string>('compare.overlays', '');
  return [text.split(',').filter(Boolean), (ids) => setText(ids.join(','))];
}

const Feed = lazy(() => import('./OverlayFeed'));

/** Keeps one plot's traces in `useOverlays` up to date. All that it draws is SPICE's strip under the plot. */
export function OverlaySource({ plot }: Pick<Overlay, 'plot'>): ReactNode {
  const [ids] = useTicked();
  return (
    <>
      <Suspense>{ids.length > 0 && <Feed plot={plot} ids={ids} />}</Suspense>
      <SpiceStatus kind={plot === 'curve' ? 'sweep' : 'check'} />
    </>
  );
}
