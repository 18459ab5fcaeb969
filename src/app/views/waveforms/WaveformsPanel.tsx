import { bisectCenter } from 'd3';
import { memo, type ReactElement } from 'react';
import { formatTime, formatTimeChange, formatVolts } from '../../../formats/text/display';
import type { VictimDetail, Waveforms } from '../../../service/core/exploration';
import { EmptyState, Panel } from '../../kit/controls/Panel';
import { netColour } from '../../kit/controls/colours';
import { Segmented, Select } from '../../kit/controls/controls';
import { captionOf, LINEAR_STROKE, realGatesOf } from '../../kit/model-captions';
import { OverlaySource } from '../../kit/overlays/overlays';
import { useOverlays, type Trace } from '../../kit/overlays/traces';
import {
  Area,
  Arrow,
  clamp,
  Dot,
  Labels,
  Line,
  Plot,
  Rule,
  shortName,
  thinned,
  type Label,
  type Point,
  type Span,
  type Table,
} from '../../kit/plot';
import { GHOST, ghostClass, waveformGhost } from '../../kit/plot/ghosts';
import { pinWords, receiverWords } from '../../kit/pin-words';
import { SpiceButton } from '../../kit/spice/SpiceButton';
import { hoverHandlers, useHover } from '../../state/hover';
import { useBaseline, useResults } from '../../state/results';
import { setView, useWorkspace } from '../../state/workspace';
import { Causes } from './Causes';
import { OtherModel } from './OtherModel';
import { pulseScale, TRUE_SCALE, type PulseScale } from './pulse-scale';

const TITLE = 'Waveforms';
const EFFECTS = [
  { value: 'slowdown', label: 'Slowdown', hint: 'The aggressors switch against the victim' },
  { value: 'speedup', label: 'Speedup', hint: 'The aggressors switch with the victim' },
  { value: 'glitch', label: 'Glitch', hint: 'The victim holds still while the aggressors switch' },
] as const;
const QUIET = { colour: 'var(--text-soft)', dash: 'dashed' } as const;
/** Lower pulses go unlabelled: they cannot be told from the baseline. */
const LABELLED_SHARE = 0.015;
/** Magnified pulses fill their strip, so only the tall ones have room for a name. */
const LABELLED_MAGNIFIED = 0.12;
/** A glitch's small pulses lie in a heap under their sum, where a name would fit none of them. */
const LABELLED_SHARE_OF_GLITCH = 0.25;
/** Under the lowest pulse, for its name. */
const LABEL_ROOM = 0.15;
/** A share of the supply that is under a pixel even at full screen. Leaving such detail out keeps a drag quick. */
const UNSEEN = 0.0004;

type Pulse = Waveforms['pulses'][number];

export function WaveformsPanel(): ReactElement {
  const exploration = useResults((results) => results.exploration);
  if (!exploration?.victim) {
    return (
      <Panel title={TITLE}>
        <EmptyState>Draw two wires side by side to see the noise that one puts on the other.</EmptyState>
      </Panel>
    );
  }
  const { victim, supplyVolts } = exploration;
  return (
    <Panel
      title={TITLE}
      note={
        <OtherModel>
          <span className="plot-aside">{victim.waveforms.isWorst ? 'Worst case' : 'What if'}</span>
        </OtherModel>
      }
      controls={<Controls />}
    >
      <WaveformPlot victim={victim} supplyVolts={supplyVolts} />
      <OverlaySource plot="waveforms" />
    </Panel>
  );
}

const Controls = memo(function Controls(): ReactElement {
  const effect = useWorkspace(({ view }) => view.effect);
  const edge = useWorkspace(({ view }) => view.edge);
  const edges = [
    { value: 'worst', label: 'Worst edge' },
    { value: 'rise', label: effect === 'glitch' ? 'Held low' : 'Rising' },
    { value: 'fall', label: effect === 'glitch' ? 'Held high' : 'Falling' },
  ] as const;
  return (
    <>
      <Segmented
        label="Effect"
        value={effect}
        options={EFFECTS}
        onChange={(to) => setView({ effect: to, skewPs: null })}
      />
      <Select
        label="Edge"
        value={edge ?? 'worst'}
        options={edges}
        onChange={(to) => setView({ edge: to === 'worst' ? null : to })}
      />
      <SpiceButton />
    </>
  );
});

interface PlotProps {
  readonly victim: VictimDetail;
  readonly supplyVolts: number;
}

function nameOf(pulse: Pulse, pulses: readonly Pulse[]): string {
  return pulse.name ?? (pulses.length > 1 ? 'others' : 'noise');
}

function tableOf({ times, quiet, noisy, pulses }: Waveforms, supplyVolts: number): Table {
  const series = [quiet, noisy, ...pulses.map(({ values }) => values)];
  return {
    columns: [
      'Time (ps)',
      'Quiet (V)',
      'With noise (V)',
      ...pulses.map((pulse) => `Pulse from ${nameOf(pulse, pulses)} (V)`),
    ],
    rows: Array.from(times, (time, index) => [time, ...series.map((values) => values[index] * supplyVolts)]),
  };
}

/** The arrow that measures the effect: along the 50% level for a delay, and up to the peak for a glitch. */
function measure({ victim, supplyVolts }: PlotProps): { from: Point; to: Point; label: Label } {
  const { times, quiet, noisy, quietCrossing, decidingTime, value } = victim.waveforms;
  if (quietCrossing === null) {
    const index = bisectCenter(times, decidingTime);
    const to: Point = [times[index], noisy[index] * supplyVolts];
    const text = `${formatVolts(value, supplyVolts)} glitch`;
    const sides = victim.edge === 'rise' ? (['above', 'right'] as const) : (['below', 'right'] as const);
    return { from: [times[index], quiet[index] * supplyVolts], to, label: { at: to, text, strong: true, sides } };
  }
  const to: Point = [decidingTime, supplyVolts / 2];
  const later = decidingTime >= quietCrossing;
  // The corner that the waveform does not pass through.
  const side = `${later === (victim.edge === 'rise') ? 'below' : 'above'}-${later ? 'right' : 'left'}` as const;
  const text = Number.isFinite(value) ? formatTimeChange(value) : 'Unbounded: noise alone passes 50%';
  return { from: [quietCrossing, supplyVolts / 2], to, label: { at: to, text, strong: true, sides: [side] } };
}

function pulseLabels(waveforms: Waveforms, supplyVolts: number, { base, factor, closeUp }: PulseScale): Label[] {
  const { times, pulses, quietCrossing, model, value } = waveforms;
  const lowest = Math.max(
    closeUp ? 0 : factor > 1 ? LABELLED_MAGNIFIED / factor : LABELLED_SHARE,
    quietCrossing === null ? LABELLED_SHARE_OF_GLITCH * value : 0,
  );
  return pulses.flatMap((pulse): Label[] => {
    const index = pulse.values.reduce((best, value, at, all) => (Math.abs(value) > Math.abs(all[best]) ? at : best), 0);
    const peak = pulse.values[index];
    if (Math.abs(peak) < lowest) return [];
    // The one pulse of a driver model is tall, and leaves most room inside itself.
    const outward = peak < 0 === !model ? 'below' : 'above';
    const beside = [`${outward}-right`, `${outward}-left`] as const;
    // A glitch's arrow runs through the peaks.
    const sides = quietCrossing === null ? (['right', 'left', ...beside] as const) : ([outward, ...beside] as const);
    const at: Point = [times[index], (base + factor * peak) * supplyVolts];
    return [{ at, text: shortName(nameOf(pulse, pulses)), colour: netColour(pulse.colour), sides }];
  });
}

/** An estimate comes as a rising bump about time 0, and is laid on the glitch that is shown. */
function placed(estimate: Trace, { victim: { edge, waveforms }, supplyVolts }: PlotProps): Trace {
  const points = estimate.points.map(([time, level]): Point => [
    waveforms.decidingTime + time,
    (edge === 'rise' ? level : 1 - level) * supplyVolts,
  ]);
  return { ...estimate, points };
}

function WaveformPlot({ victim, supplyVolts }: PlotProps): ReactElement {
  const { times, quiet, noisy, pulses, crossings, quietCrossing, model } = victim.waveforms;
  const colour = netColour(victim.colour);
  // In a drawing the pulses must be seen to grow and shrink as a wire is dragged.
  const isDrawing = useWorkspace(({ scenario }) => scenario.circuit.kind === 'drawing');
  const scale = isDrawing ? TRUE_SCALE : pulseScale(victim.waveforms);
  const { base, factor, closeUp } = scale;
  const drawn = pulses.map((pulse) => ({ ...pulse, values: pulse.values.map((value) => base + factor * value) }));
  const unseen = UNSEEN * (closeUp ? victim.waveforms.value : 1);
  const baseline = useBaseline();
  const ghost = waveformGhost(baseline, victim);
  const ghostPoints = ghost.pieces.flat();
  const estimates = useOverlays(({ waveforms }) => waveforms).map((each) => placed(each, { victim, supplyVolts }));
  const half = supplyVolts / 2;
  const trace = (values: Float64Array, along = times): Point[] => {
    const points: Point[] = [];
    for (let at = 0; at < along.length; at++) points.push([along[at], values[at] * supplyVolts]);
    return thinned(points, unseen * supplyVolts);
  };
  const [quietTrace, noisyTrace] = [trace(quiet), trace(noisy)];
  // Out along one trace and back along the other, which needs no more points than they have.
  const noise = [...quietTrace, ...noisyTrace.toReversed()].map(([time, volts]): Span => [time, 0, volts]);
  const levels = [quiet, noisy, ...drawn.map(({ values }) => values)].flatMap((values) => [
    Math.min(...values),
    Math.max(...values),
  ]);
  const lowest = Math.min(...levels);
  const { from, to, label } = measure({ victim, supplyVolts });
  const threshold: Label = { at: [Infinity, half], text: '50%', colour: 'var(--text-soft)', sides: ['above-left'] };
  const readout = ([time]: Point): string[] => {
    const at = bisectCenter(times, time);
    const volts = (values: Float64Array): string => formatVolts(values[at], supplyVolts);
    const largest = pulses.toSorted((a, b) => Math.abs(b.values[at]) - Math.abs(a.values[at])).slice(0, 3);
    const parts = largest.map((pulse) => `${shortName(nameOf(pulse, pulses))} ${volts(pulse.values)}`);
    return [formatTime(times[at]), `Quiet ${volts(quiet)}`, ...parts, `${model ? 'Noisy' : 'Sum'} ${volts(noisy)}`];
  };
  return (
    <Plot
      name={TITLE}
      summary={`Voltage at ${pinWords(victim.sink)}, with ${captionOf(model ?? realGatesOf(victim))}. ${victim.effect}: ${label.text}.`}
      table={() => tableOf(victim.waveforms, supplyVolts)}
      x={{
        label: 'Time (ps)',
        values: [times[0], times[times.length - 1], ...(baseline?.pinned ? ghostPoints.map(([time]) => time) : [])],
        padding: 0.03,
        minSpan: 1,
      }}
      y={{
        label: 'Voltage (V)',
        values: (closeUp ? levels : [0, 0.55, ...levels, lowest < -LABELLED_SHARE ? lowest - LABEL_ROOM : 0])
          .map((level) => level * supplyVolts)
          .concat(ghostPoints.map(([, volts]) => volts))
          .concat(estimates.flatMap(({ points }) => points.map(([, volts]) => clamp(volts, 0, supplyVolts)))),
        padding: 0.1,
      }}
      legend={[
        { label: 'Quiet', ...QUIET },
        ...(model && factor === 1
          ? []
          : [{ label: factor === 1 ? 'Pulses' : `Pulses ×${factor}`, swatch: 'tint' } as const]),
        { label: model ? 'Noisy' : 'Sum', colour, weight: 1.5 },
        ...(model ? [{ label: 'Linear', ...LINEAR_STROKE }] : []),
        ...estimates.map(({ label, stroke }) => ({ label, ...stroke })),
        ...ghost.legend,
      ]}
      caption={`at ${shortName(receiverWords(victim.sink, victim.sinks), 16)} · ${captionOf(model ?? realGatesOf(victim))}`}
      readout={readout}
      strip={<Causes causes={victim.waveforms.causes} />}
    >
      {!closeUp && <Rule y={half} />}
      <g className={ghostClass(baseline)}>
        <Line pieces={ghost.pieces} {...GHOST} />
      </g>
      <Area spans={noise} fill={colour} opacity={0.1} />
      {drawn.map((pulse) => (
        <NetTrace
          key={pulse.name ?? ''}
          net={pulse.name}
          colour={netColour(pulse.colour)}
          points={trace(pulse.values)}
          baseline={base * supplyVolts}
        />
      ))}
      {model && <Line pieces={[trace(model.linear.noisy, model.linear.times)]} {...LINEAR_STROKE} />}
      <Line pieces={[quietTrace]} {...QUIET} />
      <NetTrace net={victim.name} colour={colour} points={noisyTrace} />
      {estimates.map(({ label, points, stroke }) => (
        <Line key={label} pieces={[points]} {...stroke} />
      ))}
      {quietCrossing !== null && <Dot points={[from]} colour={QUIET.colour} hollow />}
      <Dot points={crossings.map((time) => [time, half])} colour={colour} />
      <Arrow from={from} to={to} />
      <Labels labels={[label, ...pulseLabels(victim.waveforms, supplyVolts, scale), ...(closeUp ? [] : [threshold])]} />
    </Plot>
  );
}

interface NetTraceProps {
  readonly net: string | null;
  readonly colour: string;
  readonly points: readonly Point[];
  /** A pulse is filled from here. */
  readonly baseline?: number;
}

function NetTrace({ net, colour, points, baseline }: NetTraceProps): ReactElement {
  const filled = baseline !== undefined;
  const lit = useHover((hover) => net !== null && hover.net === net);
  return (
    <g className="plot-hoverable" data-net={net} {...hoverHandlers(net)}>
      {filled && (
        <Area spans={points.map(([time, volts]) => [time, baseline, volts])} fill={colour} opacity={lit ? 0.4 : 0.16} />
      )}
      <Line pieces={[points]} colour={colour} weight={(filled ? 0.75 : 1.5) + (lit ? 0.6 : 0)} />
    </g>
  );
}
