/** What each plot shows of the result before the last edit, or of the pinned one, and what its legend says about it. */
import type { EdgeStretches } from '../../../engine/circuit/stretches';
import { EDGES, type Interval } from '../../../engine/circuit/windows';
import type { DelayCurve, Exploration, IterationSummary, VictimDetail } from '../../../service/core/exploration';
import { START_NAMES, type Playhead } from '../../state/playhead';
import type { Baseline } from '../../state/results';
import { sameData, shortName, thinned, type Extent, type LegendItem, type Point } from '.';
import { toPoint } from './curve-branch';
import { historyOf, type Subject } from './iteration-story';
import { lanesDiffer, stretchesOf } from './window-rows';

/** Broad and faint, so that it shows as a shadow even where the result lies exactly on it. */
export const GHOST = { colour: 'var(--text-soft)', weight: 2.75, opacity: 0.35 } as const;

interface Ghost {
  readonly pieces: readonly (readonly Point[])[];
  readonly legend: readonly LegendItem[];
}

const NO_GHOST: Ghost = { pieces: [], legend: [] };

/** The result before the last edit is left out of an exported figure, since nobody asked for it. */
export function ghostClass(baseline: Baseline | null): string | undefined {
  return baseline?.pinned ? undefined : 'editor-only';
}

function legendOf({ pinned }: Baseline, differences: readonly (string | false)[]): LegendItem[] {
  const [name, remark] = [pinned ? 'Pinned' : 'Before', differences.filter(Boolean).join(', ')];
  return [{ label: remark ? `${name} (${remark})` : name, editorOnly: !pinned, ...GHOST }];
}

/** For a baseline that answers another question, and would mislead. Only a pinned one is missed. */
function hidden({ pinned }: Baseline, reason: string): Ghost {
  return pinned ? { pieces: [], legend: [{ label: `Pinned hidden: ${reason}`, ...GHOST, dash: 'dashed' }] } : NO_GHOST;
}

/** What an edit has left as it was needs no ghost, unless that is pinned. */
function isUnmoved({ pinned }: Baseline, before: unknown, now: unknown, tolerance = 1e-3): boolean {
  return !pinned && sameData(before, now, tolerance);
}

/** A baseline outlasts a whole drag, so its lines are made once. */
function once<Source extends object>(make: (source: Source) => Ghost['pieces']): typeof make {
  const known = new WeakMap<Source, Ghost['pieces']>();
  return (source) => {
    const pieces = known.get(source) ?? make(source);
    known.set(source, pieces);
    return pieces;
  };
}

function otherPlace(was: VictimDetail, now: VictimDetail): (string | false)[] {
  const edges = was.effect === 'glitch' ? { rise: 'held low', fall: 'held high' } : { rise: 'rising', fall: 'falling' };
  return [was.edge !== now.edge && edges[was.edge], was.sink !== now.sink && 'another receiver'];
}

function otherModel({ iteration: was }: Exploration, { iteration: now }: Exploration): string | false {
  return was.model.id !== now.model.id && was.model.title;
}

/** A share of the waveform's swing that is under a pixel. */
const UNSEEN = 0.0005;

const noisyLine = once(({ victim, supplyVolts }: Exploration) => {
  if (!victim) return [];
  const { times, noisy } = victim.waveforms;
  const points = Array.from(times, (time, at): Point => [time, noisy[at] * supplyVolts]);
  return [thinned(points, UNSEEN * (Math.max(...noisy) - Math.min(...noisy)) * supplyVolts)];
});

/** A few samples tell two waveforms apart. */
function outlineOf({ waveforms: { times, noisy, decidingTime, value } }: VictimDetail): number[] {
  return [decidingTime, value, times[0], times[times.length - 1], noisy[noisy.length >> 1]];
}

export function waveformGhost(baseline: Baseline | null, victim: VictimDetail): Ghost {
  const was = baseline?.exploration.victim;
  if (!was) return NO_GHOST;
  if (was.name !== victim.name) return hidden(baseline, `victim was ${shortName(was.name)}`);
  if (was.effect !== victim.effect) return hidden(baseline, `it was a ${was.effect}`);
  if (isUnmoved(baseline, outlineOf(was), outlineOf(victim))) return NO_GHOST;
  const legend = legendOf(baseline, [...otherPlace(was, victim), !was.waveforms.isWorst && 'what if']);
  return { pieces: noisyLine(baseline.exploration), legend };
}

const curveLines = once(({ slowdown, speedup }: DelayCurve) =>
  [...slowdown.pieces, ...speedup.pieces].map((piece) => piece.map(toPoint)),
);

export function curveGhost(baseline: Baseline | null, victim: VictimDetail, curve: DelayCurve): Ghost {
  const { aggressor, output } = curve;
  const was = baseline?.exploration.victim;
  if (!was) return NO_GHOST;
  if (was.name !== victim.name) return hidden(baseline, `victim was ${shortName(was.name)}`);
  if (!was.curve) return hidden(baseline, 'it had no curve');
  if (was.curve.aggressor !== aggressor) return hidden(baseline, `it swept ${shortName(was.curve.aggressor)}`);
  if (!was.curve.output !== !output) return hidden(baseline, `it was at the ${output ? 'input' : 'output'}`);
  if (
    isUnmoved(
      baseline,
      [was.curve.slowdown.pieces, was.curve.speedup.pieces],
      [curve.slowdown.pieces, curve.speedup.pieces],
    )
  )
    return NO_GHOST;
  return { pieces: curveLines(was.curve), legend: legendOf(baseline, otherPlace(was, victim)) };
}

/** The baseline's run from the same start, for the same net and edge. */
export function convergenceGhost(
  baseline: Baseline | null,
  now: Exploration,
  { net, edge }: Subject,
  start: Playhead['start'],
): { history: readonly Interval[]; converged: boolean; legend: readonly LegendItem[] } {
  if (!baseline) return { history: [], converged: false, legend: [] };
  const { nets, iteration } = baseline.exploration;
  const index = nets.findIndex(({ name }) => name === now.nets[net].name);
  if (index < 0) return { history: [], converged: false, legend: hidden(baseline, 'not this net').legend };
  const history = historyOf(iteration[start], { net: index, edge });
  if (isUnmoved(baseline, history, historyOf(now.iteration[start], { net, edge })))
    return { history: [], converged: false, legend: [] };
  return {
    history,
    converged: iteration[start].status === 'converged',
    legend: legendOf(baseline, [otherModel(baseline.exploration, now)]),
  };
}

/** Each row's earlier arrivals, a little taller than its own bars so that they show around them. */
const LANES = { both: [0.37, 0.99], rise: [0.37, 0.68], fall: [0.68, 0.99] } as const;

/** In ps. Moving a wire shifts nearly every window, but most by less than this. */
const UNMOVED = 0.5;

export function windowsGhost(
  baseline: Baseline | null,
  now: Exploration,
): { extents: readonly Extent[]; legend: readonly LegendItem[] } {
  if (!baseline) return { extents: [], legend: [] };
  const { nets, iteration } = baseline.exploration;
  const resultOf = ({ start, ...runs }: IterationSummary, net: number): EdgeStretches =>
    stretchesOf(runs[start].frames[runs[start].frames.length - 1].nets[net]);
  const extents = now.nets.flatMap(({ name, anyTime }, row) => {
    const index = nets.findIndex((net) => net.name === name && net.anyTime === anyTime);
    if (index < 0) return [];
    const stretches = resultOf(iteration, index);
    if (isUnmoved(baseline, stretches, resultOf(now.iteration, row), UNMOVED)) return [];
    const split = lanesDiffer(stretches);
    return (split ? EDGES : (['rise'] as const)).flatMap((edge) => {
      const [top, bottom] = LANES[split ? edge : 'both'];
      return stretches[edge].map(({ early, late }): Extent => ({ x: [early, late], y: [row + top, row + bottom] }));
    });
  });
  if (extents.length === 0) return { extents, legend: hidden(baseline, 'other nets').legend };
  const legend = legendOf(baseline, [
    otherModel(baseline.exploration, now),
    iteration.start !== now.iteration.start && START_NAMES[iteration.start],
    iteration[iteration.start].status !== 'converged' && 'not settled',
  ]);
  return {
    extents,
    legend: legend.map(({ label, editorOnly }) => ({ label, editorOnly, swatch: 'tint', dash: 'dashed' })),
  };
}
