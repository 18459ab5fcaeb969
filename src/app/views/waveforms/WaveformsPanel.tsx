import { bisectCenter } from 'd3';
import { memo, type ReactElement } from 'react';
import { formatTime, formatTimeChange, formatVolts } from '../../../formats/text/display';
import type { VictimDetail, Waveforms } from '../../../service/core/exploration';
import { EmptyState, Panel } from '../../kit/controls/Panel';
import { netColour } from '../../kit/controls/colours';
import { Segmented, Select } from '../../kit/controls/controls';
import { basisOf, LINEAR_STROKE } from '../../kit/model-captions';
import { OverlaySource } from '../../kit/overlays/overlays';
import { useOverlays, type Trace as Estimate } from '../../kit/overlays/traces';
import {
  Arrow,
  clamp,
  Dot,
  Labels,
  Line,
  Plot,
  Rule,
  shortName,
  Trace,
  type Label,
  type Point,
  type Samples,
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
import { pulseScale, rangeOf, TRUE_SCALE, type PulseScale } from './pulse-scale';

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
const PICTURED = ['waveforms', 'name', 'colour', 'sink', 'sinks', 'edge', 'effect', 'provisional'] as const;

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
      <SteadyPlot victim={victim} supplyVolts={supplyVolts} />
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
    const [low, high] = rangeOf(pulse.values);
    const peak = -low > high ? low : high;
    const index = pulse.values.indexOf(peak);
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
function placed(estimate: Estimate, { victim: { edge, waveforms }, supplyVolts }: PlotProps): Estimate {
  const points = estimate.points.map(([time, level]): Point => [
    waveforms.decidingTime + time,
    (edge === 'rise' ? level : 1 - level) * supplyVolts,
  ]);
  return { ...estimate, points };
}

/** Most of a victim's detail is not in the picture. */
const SteadyPlot = memo(
  WaveformPlot,
  (a, b) =>
    a.supplyVolts === b.supplyVolts &&
    PICTURED.every((part) => a.victim[part] === b.victim[part]) &&
    a.victim.drivers?.id === b.victim.drivers?.id,
);

function WaveformPlot({ victim, supplyVolts }: PlotProps): ReactElement {
  const { times, quiet, noisy, pulses, crossings, quietCrossing, model } = victim.waveforms;
  const colour = netColour(victim.colour);
  // In a drawing the pulses must be seen to grow and shrink as a wire is dragged.
  const isDrawing = useWorkspace(({ scenario }) => scenario.circuit.kind === 'drawing');
  const scale = isDrawing ? TRUE_SCALE : pulseScale(victim.waveforms);
  const { base, factor, closeUp } = scale;
  const baseline = useBaseline();
  const ghost = waveformGhost(baseline, victim);
  const ghostPoints = ghost.pieces.flat();
  const estimates = useOverlays(({ waveforms }) => waveforms).map((each) => placed(each, { victim, supplyVolts }));
  const half = supplyVolts / 2;
  const levels = [quiet, noisy].flatMap(rangeOf);
  for (const { values } of pulses) levels.push(...rangeOf(values).map((value) => base + factor * value));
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
      summary={`Voltage at ${pinWords(victim.sink)}, with ${basisOf(victim, model)}. ${victim.effect}: ${label.text}.`}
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
      caption={`at ${shortName(receiverWords(victim.sink, victim.sinks), 16)} · ${basisOf(victim, model)}`}
      readout={readout}
      strip={<Causes causes={victim.waveforms.causes} />}
    >
      {!closeUp && <Rule y={half} />}
      <g className={ghostClass(baseline)}>
        <Line pieces={ghost.pieces} {...GHOST} />
      </g>
      {pulses.map(({ name, colour, values }) => (
        <NetTrace
          key={name ?? ''}
          net={name}
          colour={netColour(colour)}
          times={times}
          values={values}
          scale={factor * supplyVolts}
          offset={base * supplyVolts}
        />
      ))}
      {model && <Trace times={model.linear.times} values={model.linear.noisy} scale={supplyVolts} {...LINEAR_STROKE} />}
      <Trace times={times} values={quiet} scale={supplyVolts} {...QUIET} />
      <NetTrace net={victim.name} colour={colour} times={times} values={noisy} against={quiet} scale={supplyVolts} />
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

interface NetTraceProps extends Samples {
  readonly net: string | null;
  readonly colour: string;
  /** For the victim: its quiet waveform. A pulse has none. */
  readonly against?: Float64Array;
}

function NetTrace({ net, ...trace }: NetTraceProps): ReactElement {
  const lit = useHover((hover) => net !== null && hover.net === net);
  const [weight, tint] = trace.against ? [1.5, 0.1] : [0.75, lit ? 0.4 : 0.16];
  return (
    <g className="plot-hoverable" data-net={net} {...hoverHandlers(net)}>
      <Trace {...trace} weight={weight + (lit ? 0.6 : 0)} tint={tint} />
    </g>
  );
}
