import type { ReactElement } from 'react';
import { happens, type Interval } from '../../../../engine/circuit/windows';
import { countOf, formatTime } from '../../../../formats/text/display';
import type { Exploration, IterationSummary } from '../../../../service/core/exploration';
import { netColour } from '../../../kit/controls/colours';
import {
  Area,
  Band,
  clamp,
  Dot,
  DragSurface,
  Handle,
  Labels,
  Line,
  Plot,
  Rule,
  shortName,
  useFrame,
  type Extent,
  type Label,
  type Point,
  type Span,
  type Table,
} from '../../../kit/plot';
import { convergenceGhost, GHOST, ghostClass } from '../../../kit/plot/ghosts';
import { historyOf, STARTS, subjectOf, verdictOf } from '../../../kit/plot/iteration-story';
import { describeWindow, difference } from '../../../kit/plot/window-rows';
import { START_NAMES, type Playhead } from '../../../state/playhead';
import { useBaseline } from '../../../state/results';
import { seek } from './Transport';

const ENDS = ['early', 'late'] as const;
/** Beyond this many passes the dots would merge. */
const MOST_DOTS = 16;

type Histories = Readonly<Record<Playhead['start'], readonly Interval[]>>;

function pointsOf(history: readonly Interval[], end: keyof Interval): Point[] {
  return history.flatMap((window, pass): Point[] => (happens(window) ? [[pass, window[end]]] : []));
}

function spansOf(history: readonly Interval[]): Span[] {
  return history.flatMap((window, pass): Span[] => (happens(window) ? [[pass, window.early, window.late]] : []));
}

/** A run that has converged stays where it is, which is what its last pass shows. */
function heldTo(passes: number, history: readonly Interval[], converged: boolean): readonly Interval[] {
  if (!converged) return history;
  return Array.from({ length: passes + 1 }, (_, pass) => history[Math.min(pass, history.length - 1)]);
}

function tableOf(histories: Histories): Table {
  return {
    columns: ['Start', 'Pass', 'Earliest arrival (ps)', 'Latest arrival (ps)'],
    rows: STARTS.flatMap((start) => spansOf(histories[start]).map((span) => [START_NAMES[start], ...span])),
  };
}

/** Names each end of the window at the right-hand side, and measures the gap there if it has one. */
function endingsOf(
  histories: Histories,
  iteration: IterationSummary,
  passes: number,
): { labels: Label[]; gaps: Extent[] } {
  const settled = STARTS.every((start) => iteration[start].status === 'converged');
  const [below, above] = STARTS.map((start) => histories[start][histories[start].length - 1]);
  const labels: Label[] = [];
  const gaps: Extent[] = [];
  for (const end of happens(below) ? ENDS : []) {
    const name = end === 'early' ? 'Earliest' : 'Latest';
    const apart = difference(below[end], above[end]);
    if (iteration.gap && apart > 0.005) {
      gaps.push({ x: [passes - 1, passes], y: [below[end], above[end]] });
      const at: Point = [passes, Number.isFinite(apart) ? (below[end] + above[end]) / 2 : below[end]];
      labels.push({ at, text: `${formatTime(apart)} gap`, colour: 'var(--warning)', strong: true, sides: ['right'] });
    } else {
      const text = apart > 0.05 || !settled ? name : `${name} ${formatTime(below[end])}`;
      labels.push({ at: [passes, below[end]], text, sides: ['right', 'above-right', 'below-right'] });
    }
  }
  const open = ENDS.find((end) => Math.abs(histories.greatest[0][end]) === Infinity && happens(histories.greatest[0]));
  if (open)
    labels.push({
      at: [0, histories.greatest[0][open]],
      text: 'unbounded',
      colour: 'var(--text-soft)',
      sides: ['right'],
    });
  return { labels, gaps };
}

interface ConvergencePlotProps {
  readonly exploration: Exploration;
  readonly playhead: Playhead;
}

export function ConvergencePlot({ exploration, playhead }: ConvergencePlotProps): ReactElement {
  const { iteration, nets } = exploration;
  const subject = subjectOf(exploration);
  const net = nets[subject.net];
  const colour = netColour(net.colour);
  const baseline = useBaseline();
  const ghost = convergenceGhost(baseline, exploration, subject, playhead.start);
  const passes = Math.max(
    iteration.least.frames.length,
    iteration.greatest.frames.length,
    baseline?.pinned ? ghost.history.length : 0,
  );
  const extended = (start: Playhead['start']): readonly Interval[] =>
    heldTo(passes, historyOf(iteration[start], subject), iteration[start].status === 'converged');
  const ghostHistory = heldTo(passes, ghost.history, ghost.converged).slice(0, passes + 1);
  const histories = { least: extended('least'), greatest: extended('greatest') };
  const timesOf = (end: keyof Interval): number[] =>
    [histories.least, histories.greatest, ghostHistory].flatMap((each) => pointsOf(each, end).map(([, time]) => time));
  const { labels, gaps } = endingsOf(histories, iteration, passes);
  const strokes = { least: { colour }, greatest: { colour: 'var(--text)', dash: 'dashed' } } as const;
  const { tone, headline, detail } = verdictOf(iteration);
  const arrival = `${shortName(net.name)}, ${subject.edge === 'rise' ? 'rising' : 'falling'}`;
  const counts = STARTS.map((start) => `${countOf(iteration[start].iterations, 'iteration')} ${START_NAMES[start]}`);
  const readout = ([at]: Point): string[] => {
    const pass = clamp(Math.round(at), 0, passes);
    const reached = STARTS.filter((start) => pass < histories[start].length);
    return [
      pass ? `Pass ${pass}` : 'Start',
      ...reached.map((start) => `${describeWindow(histories[start][pass])} ${START_NAMES[start]}`),
    ];
  };
  const settledAtOnce = passes === 1 && !iteration.gap;
  return (
    <Plot
      name="Convergence"
      summary={`${headline}: ${detail}. ${counts.join(' and ')}. The plot follows the window of ${arrival}.`}
      table={() => tableOf(histories)}
      x={{
        label: `Pass (${settledAtOnce ? 'nothing to change' : '0 is the start'}) · ${iteration.model.title}`,
        values: [-0.04 * passes, 1.46 * passes],
        fixed: true,
        integer: true,
        lastTick: passes,
      }}
      y={{ label: 'Arrival (ps)', values: timesOf('early'), upperValues: timesOf('late'), minSpan: 4, padding: 0.25 }}
      legend={[
        { label: 'From below', ...strokes.least },
        { label: 'From above', ...strokes.greatest },
        ...ghost.legend,
      ]}
      caption={tone === 'danger' ? `${arrival}: not converged` : `Net ${arrival}`}
      readout={readout}
    >
      <Area spans={spansOf(histories[playhead.start])} fill={colour} opacity={0.12} />
      <Band extents={gaps} fill="hatch" opacity={0.7} />
      <g className={ghostClass(baseline)}>
        <Line pieces={ENDS.map((end) => pointsOf(ghostHistory, end))} {...GHOST} />
      </g>
      <Scrubber {...playhead} />
      {STARTS.map((start) => {
        const pieces = ENDS.map((end) => pointsOf(histories[start], end));
        const dots = passes > MOST_DOTS ? [] : pieces.flat().filter(([, time]) => Number.isFinite(time));
        const hollow = start === 'greatest';
        return (
          <g key={start}>
            <Line pieces={pieces} {...strokes[start]} weight={hollow ? 0.8 : 1.4} />
            <Dot
              points={dots}
              colour={strokes[start].colour}
              shape={hollow ? 'square' : 'circle'}
              radiusRem={hollow ? 0.15 : 0.25}
              hollow={hollow}
            />
          </g>
        );
      })}
      <Labels labels={labels} />
    </Plot>
  );
}

function Scrubber({ start, index, last }: Playhead): ReactElement | null {
  const { x, rem, height } = useFrame();
  if (last === 0) return null;
  return (
    <>
      <DragSurface
        onStart={() =>
          ([pass]) =>
            seek(Math.round(pass), last)
          }
      />
      <Rule x={index} colour="var(--accent)" weight={1} />
      <rect
        x={x(index) - 0.2 * rem}
        y={height / 2 - 0.5 * rem}
        width={0.4 * rem}
        height={rem}
        rx={0.2 * rem}
        fill="var(--accent)"
      />
      <Handle
        label="Pass on show"
        value={index}
        valueText={`Pass ${index} of ${last} ${START_NAMES[start]}`}
        min={0}
        max={last}
        step={1}
        box={{ x: x(index) - 0.6 * rem, y: 0, width: 1.2 * rem, height }}
        cursor="ew-resize"
        onChange={(pass) => seek(pass, last)}
      />
    </>
  );
}
