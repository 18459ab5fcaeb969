import { lazy, memo, Suspense, type ReactElement } from 'react';
import type { Exploration } from '../../../service/core/exploration';
import type { Timeline } from '../../../service/windows/gaps/timeline';
import { EmptyState, Panel } from '../../kit/controls/Panel';
import { Band, Line, Plot, shortName, textWidth, type Extent, type LegendItem, type Point } from '../../kit/plot';
import { GHOST, ghostClass, windowsGhost } from '../../kit/plot/ghosts';
import { sameWindows } from '../../kit/plot/iteration-story';
import { describeRow, endsOf, lanesDiffer, rowsOf, tableOf, type Row } from '../../kit/plot/window-rows';
import { useHover } from '../../state/hover';
import { START_NAMES, usePlayhead, type Playhead } from '../../state/playhead';
import { useBaseline, useResults } from '../../state/results';
import { useRun } from '../../state/run';
import { useQueryIf } from '../../state/worker/useQuery';
import { useWorkspace } from '../../state/workspace';
import { PERIOD, TimeGrid } from './TimeGrid';
import { RowName, VICTIM_MARK, WindowRow } from './WindowRow';
import { RunButton } from './runs/RunButton';

const RunDots = lazy(() => import('./runs/RunDots'));

const TITLE = 'Windows';
const LEAST_ROW_REM = 0.9;
const MOST_ROW_REM = 7;
const OVERLAP = { colour: 'var(--coupling)', weight: 0.5, dash: 'dotted' } as const;
const WRAPPED = { ...OVERLAP, colour: 'var(--accent)' } as const;

export function WindowsPanel(): ReactElement {
  const exploration = useResults((results) => results.exploration);
  // Asking costs each move of a drag a query and two more renders, and most drawings have neither slots nor periods.
  const mayHaveGrid = useWorkspace(
    ({ scenario: { circuit, analysis } }) =>
      circuit.kind !== 'drawing' || circuit.clock !== undefined || analysis.model === 'time-slots',
  );
  const names = exploration?.nets.map(({ name }) => name) ?? [];
  const { data } = useQueryIf(mayHaveGrid && names.length > 0, 'timeline', names);
  if (exploration?.nets.length) return <SteadyWindows exploration={exploration} timeline={data} />;
  return (
    <Panel title={TITLE}>
      <EmptyState>Draw a wire or open an example to see when each net can switch.</EmptyState>
    </Panel>
  );
}

function stageOf({ start, run, index, last }: Playhead): string {
  const stage = index === last && run.status === 'converged' ? 'Result' : index === 0 ? 'Start' : `Pass ${index}`;
  return `${stage} ${START_NAMES[start]}${run.status === 'converged' ? '' : ', which does not settle'}`;
}

function legendOf(
  rows: readonly Row[],
  uncoupled: boolean,
  hasGap: boolean,
  periodic: boolean,
  ghost: readonly LegendItem[],
  runs?: number,
): LegendItem[] {
  const signs = [
    runs && `• ${runs.toLocaleString('en')} runs ◇ extreme`,
    rows.some((row) => lanesDiffer(row.stretches)) && '▴rise ▾fall',
  ].filter(Boolean);
  const items: (LegendItem | false)[] = [
    { label: 'Source', swatch: 'bracket' },
    { label: uncoupled ? 'Arrival' : 'No noise', swatch: 'solid' },
    !uncoupled && { label: 'Noisy', swatch: 'tint' },
    !uncoupled && rows.some((row) => !row.anyTime) && { label: 'Overlap', swatch: 'tint', ...OVERLAP },
    rows.some((row) => row.overlaps.some(({ wraps }) => wraps)) && { label: 'Wraps round', swatch: 'tint', ...WRAPPED },
    periodic && { label: 'Period', ...PERIOD },
    hasGap && { label: 'Gap', swatch: 'hatch', colour: 'var(--warning)' },
    ...ghost,
    signs.length > 0 && { label: signs.join(' '), swatch: 'none' },
  ];
  return items.filter((item) => item !== false);
}

/** The timeline comes anew after every edit, and is nearly always the same. */
const SteadyWindows = memo(
  Windows,
  (a, b) => sameWindows(a.exploration, b.exploration) && JSON.stringify(a.timeline) === JSON.stringify(b.timeline),
);

interface WindowsProps {
  readonly exploration: Exploration;
  readonly timeline: Timeline | null;
}

function Windows({ exploration, timeline }: WindowsProps): ReactElement {
  const { iteration, victim, netCount } = exploration;
  const playhead = usePlayhead(iteration);
  const { run, index, last } = playhead;
  const baseline = useBaseline();
  const ghost = windowsGhost(baseline, exploration);
  const rows = rowsOf(exploration, run.frames[index], timeline?.periods);
  const many = useRun((state) => state.many);
  const periodic = timeline?.periods.some((period) => period !== null) ?? false;
  // While stepping, the axis has room for every pass, so that only the windows move.
  const times = [
    ...(index < last ? run.frames : [run.frames[last]]).flatMap(({ nets }) =>
      nets.flatMap(({ launch, arrival }) => [...endsOf(launch), ...endsOf(arrival)]),
    ),
    ...rows.flatMap(({ disputed }) => [...disputed.rise, ...disputed.fall].flatMap(({ early, late }) => [early, late])),
    ...(baseline?.pinned ? ghost.extents.flatMap(({ x = [] }) => x) : []),
    ...(many?.nets.flatMap(({ seen }) => endsOf(seen)) ?? []),
  ];
  const names = rows.map(({ name }) => `${name === victim?.name ? VICTIM_MARK : ''}${shortName(name)}`);
  const marginRem = 1.2 + 1.05 * Math.max(...names.map((name) => textWidth(name, 1)));
  const shown = rows.length < netCount ? ` · ${rows.length} of ${netCount.toLocaleString('en')} nets` : '';
  // With no coupling there is no noise, and nothing to iterate.
  const uncoupled = exploration.pairs.length === 0 && rows.length === netCount;
  const note = uncoupled ? 'When each net can switch' : `${stageOf(playhead)} · ${iteration.model.title}${shown}`;
  return (
    <Panel title={TITLE} note={note} controls={<RunButton />}>
      <Plot
        name={TITLE}
        summary={`${note}. ${rows.map((row) => describeRow(row).join('; ')).join('. ')}.`}
        table={() => tableOf(rows)}
        x={{ label: 'Time (ps)', values: times, minSpan: 10 }}
        y={{ values: [rows.length, 0], fixed: true }}
        legend={legendOf(rows, uncoupled, iteration.gap !== null, periodic, ghost.legend, many?.runs)}
        readout={([, at]) => rows.slice(Math.floor(at), Math.floor(at) + 1).flatMap(describeRow)}
        marginLeftRem={marginRem}
        minHeightRem={rows.length * LEAST_ROW_REM}
        maxHeightRem={rows.length * MOST_ROW_REM}
        unclipped={rows.map(({ name, colour }, at) => (
          <RowName
            key={name}
            row={{ name, colour }}
            index={at}
            isVictim={name === victim?.name}
            marginRem={marginRem}
          />
        ))}
      >
        {timeline && <TimeGrid {...timeline} />}
        <Backdrop rows={rows} victim={victim?.name} />
        <g className={ghostClass(baseline)}>
          <Band extents={ghost.extents} fill={GHOST.colour} opacity={0.16} outline={{ weight: 0.5, dash: 'dashed' }} />
        </g>
        {rows.map((row, at) => (
          <WindowRow key={row.name} row={row} index={at} />
        ))}
        <Suspense>{many && <RunDots rows={rows} many={many} />}</Suspense>
      </Plot>
    </Panel>
  );
}

/** Lights the victim's row and the hovered one, and marks the overlaps: all of them, or the hovered net's. */
function Backdrop({ rows, victim }: { readonly rows: readonly Row[]; readonly victim?: string }): ReactElement {
  const hovered = useHover(({ net }) => (rows.some(({ name }) => name === net) ? net : null));
  const rowOf = (net?: string | null): Extent[] =>
    rows.flatMap(({ name }, at): Extent[] => (name === net ? [{ y: [at, at + 1] }] : []));
  const overlaps = (wrapped: boolean): Extent[] =>
    rows.flatMap((row, at) =>
      row.overlaps
        .filter(({ net, wraps }) => wraps === wrapped && (hovered === null || hovered === net || hovered === row.name))
        .map(({ during }): Extent => ({ x: [during.early, during.late], y: [at, at + 1] })),
    );
  return (
    <>
      <Band extents={rowOf(victim)} fill="var(--text)" opacity={0.045} />
      <Band extents={rowOf(hovered)} fill="var(--accent)" opacity={0.1} />
      <Overlaps extents={overlaps(false)} stroke={OVERLAP} />
      <Overlaps extents={overlaps(true)} stroke={WRAPPED} />
    </>
  );
}

interface OverlapsProps {
  readonly extents: readonly Extent[];
  readonly stroke: typeof OVERLAP | typeof WRAPPED;
}

function Overlaps({ extents, stroke }: OverlapsProps): ReactElement {
  const sides = extents.flatMap(({ x = [0, 0], y = [0, 0] }) =>
    x.map((at): Point[] => [
      [at, y[0]],
      [at, y[1]],
    ]),
  );
  return (
    <>
      <Band extents={extents} fill={stroke.colour} opacity={0.14} />
      <Line pieces={sides} {...stroke} />
    </>
  );
}
