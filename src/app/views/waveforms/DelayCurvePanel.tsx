import { extent } from 'd3';
import { memo, type ReactElement } from 'react';
import { formatTimeChange } from '../../../formats/text/display';
import type { CurveBranch, CurvePoint, DelayCurve, VictimDetail } from '../../../service/core/exploration';
import { EmptyState, Panel } from '../../kit/controls/Panel';
import { netColour } from '../../kit/controls/colours';
import { Button, Segmented, Select } from '../../kit/controls/controls';
import { basisOf, LINEAR_STROKE } from '../../kit/model-captions';
import { OverlaySource } from '../../kit/overlays/overlays';
import { useOverlays } from '../../kit/overlays/traces';
import {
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
  steady,
  useFrame,
  type Label,
  type LegendItem,
  type Point,
  type Table,
} from '../../kit/plot';
import { changeAt, isReachable, jumpsOf, reachablePieces, toPoint } from '../../kit/plot/curve-branch';
import { curveGhost, GHOST, ghostClass } from '../../kit/plot/ghosts';
import { useHover } from '../../state/hover';
import { useBaseline, useResults } from '../../state/results';
import { setView, useWorkspace } from '../../state/workspace';
import { OtherModel } from './OtherModel';
import { differenceText, PLACES } from './output-curve';

const TITLE = 'Delay change curve';
const BRANCHES = ['slowdown', 'speedup'] as const;
const OTHERS = [
  { value: 'worst', label: 'Others worst', hint: 'The other aggressors do their worst' },
  { value: 'quiet', label: 'Others quiet', hint: 'The other aggressors hold still' },
] as const;

interface CurveProps {
  readonly victim: VictimDetail;
  readonly curve: DelayCurve;
}

export function DelayCurvePanel(): ReactElement {
  const victim = useResults(({ exploration }) => exploration?.victim);
  if (victim?.curve) {
    // By name, because the order by share changes in a drag.
    const names = victim.aggressors.map(({ name }) => name).sort();
    return (
      <Panel title={TITLE} note={<OtherModel />} controls={<Controls names={names} swept={victim.curve.aggressor} />}>
        {victim.curve.outputProblem ? (
          <EmptyState>{victim.curve.outputProblem} Choose Input to measure before the receiver.</EmptyState>
        ) : (
          <CurvePlot victim={victim} curve={victim.curve} />
        )}
        <OverlaySource plot="curve" />
      </Panel>
    );
  }
  return (
    <Panel title={TITLE}>
      <EmptyState>
        {victim && !victim.delay
          ? `${victim.name} never switches, so it has no delay to change. Pick another victim.`
          : 'Run a switching wire beside the victim to see how its timing changes the delay.'}
      </EmptyState>
    </Panel>
  );
}

interface ControlsProps {
  readonly names: readonly string[];
  readonly swept: string;
}

const Controls = steady(function Controls({ names, swept }: ControlsProps): ReactElement {
  const others = useWorkspace(({ view }) => view.others);
  const atWorst = useWorkspace(({ view }) => view.skewPs === null);
  const place = useWorkspace(({ view }) => view.measuredAt ?? 'input');
  return (
    <>
      <span className="plot-select">
        <Select
          label="Aggressor"
          value={swept}
          options={names.map((name) => ({ value: name, label: name }))}
          onChange={(aggressor) => setView({ aggressor, skewPs: null })}
        />
      </span>
      {names.length > 1 && (
        <Select label="Other aggressors" value={others} options={OTHERS} onChange={(to) => setView({ others: to })} />
      )}
      <Segmented
        label="Measure at the receiver’s input or output"
        value={place}
        options={PLACES}
        onChange={(to) => setView({ measuredAt: to === 'output' ? to : undefined })}
      />
      <Button
        title="Snap to the worst alignment that the window allows"
        aria-pressed={atWorst}
        onClick={() => setView({ skewPs: null })}
      >
        Worst
      </Button>
    </>
  );
});

function tableOf(curve: DelayCurve): Table {
  return {
    columns: ['Effect', 'Piece', 'Skew (ps)', `Delay change${curve.output ? ' at the output' : ''} (ps)`, 'Reachable'],
    rows: BRANCHES.flatMap((effect) =>
      curve[effect].pieces.flatMap((piece, index) =>
        piece.map(({ skew, change }) => [
          effect,
          index + 1,
          skew,
          change,
          isReachable(curve[effect], skew) ? 'yes' : 'no',
        ]),
      ),
    ),
  };
}

function markerLabel(marker: CurvePoint, held: CurvePoint, branch: CurveBranch): Label {
  const allowed = isReachable(branch, marker.skew);
  const where = held.skew === marker.skew ? '' : ` at skew ${formatTimeChange(marker.skew)}`;
  return {
    at: toPoint(held),
    text: `${formatTimeChange(marker.change)}${where}${allowed ? '' : ', outside the window'}`,
    colour: allowed ? undefined : 'var(--warning)',
    strong: true,
    sides:
      marker.change >= 0
        ? ['above-left', 'above-right', 'below-right', 'below-left']
        : ['below-right', 'below-left', 'above-right', 'above-left'],
  };
}

function CurvePlot({ victim, curve }: CurveProps): ReactElement {
  const { marker, aggressor, output } = curve;
  const chosen = victim.effect === 'speedup' ? 'speedup' : 'slowdown';
  const branch = curve[chosen];
  const colour = netColour(curve.colour);
  const baseline = useBaseline();
  const ghost = curveGhost(baseline, victim, curve);
  const ghostPoints = ghost.pieces.flat();
  // An estimate from the receiver's other side would mislead.
  const estimates = useOverlays((overlays) => overlays.curve).filter(() => !output);
  const thin = output?.input ?? curve.model?.linear;
  const points = BRANCHES.flatMap((effect) => curve[effect].pieces.flat());
  const [first = 0, final = 0] = extent(points, ({ skew }) => skew);
  // A marker far from the curve waits at its end, where it can still be grabbed.
  const held = marker && { ...marker, skew: clamp(marker.skew, first, final) };
  const label = marker && held && markerLabel(marker, held, branch);
  const other = output?.inputWorst;
  const difference = other && branch.worst ? differenceText(other, branch.worst) : null;
  const worst = branch.worst
    ? `The worst reachable ${chosen} is ${formatTimeChange(branch.worst.change)}.`
    : `Its window allows no ${chosen}.`;
  const legend: LegendItem[] = [
    { label: 'Reachable', swatch: 'tint', colour },
    ...(BRANCHES.some((effect) => curve[effect].pieces.length > 1)
      ? [{ label: 'Jump', colour, dash: 'dotted' } as const]
      : []),
    ...(thin ? [{ label: output ? 'Input' : 'Linear', ...LINEAR_STROKE }] : []),
    ...estimates.map(({ label, stroke }) => ({ label, ...stroke })),
    ...ghost.legend,
  ];
  const names = BRANCHES.map((effect): Label => {
    const up = effect === 'slowdown';
    return {
      at: [-Infinity, up ? Infinity : -Infinity],
      text: up ? '↑ Slowdown' : '↓ Speedup',
      sides: ['right'],
      colour: effect === victim.effect ? colour : 'var(--text-soft)',
    };
  });
  if (difference) names.unshift({ at: [Infinity, -Infinity], text: `◇ ${difference}`, sides: ['left'] });
  return (
    <Plot
      name={TITLE}
      summary={`Change in the delay of ${victim.name}${output ? ' at its receiver’s output' : ''} against the skew of ${aggressor}. ${worst}${difference ? ` ${difference} at the output.` : ''}${label ? ` Marker: ${label.text}.` : ''}`}
      table={() => tableOf(curve)}
      x={{
        label: `Skew: how long ${shortName(aggressor)} switches after ${shortName(victim.name)} (ps)`,
        values: [first, final, ...(baseline?.pinned ? ghostPoints.map(([skew]) => skew) : [])],
        padding: 0.03,
        minSpan: 1,
      }}
      y={{
        label: output ? 'Change at output (ps)' : 'Delay change (ps)',
        values: [
          0,
          ...[...points, ...(thin?.flat() ?? [])].map(({ change }) => change),
          ...[...ghostPoints, ...estimates.flatMap((each) => each.points)].map(([, change]) => change),
        ],
        padding: output ? 0.28 : 0.18,
        minSpan: 0.01,
      }}
      legend={legend}
      hint={marker ? 'Drag the marker' : 'Click a branch'}
      caption={basisOf(victim, curve.model)}
      readout={([skew]) => [
        `Skew ${formatTimeChange(skew)}`,
        ...BRANCHES.flatMap((effect) => {
          const change = changeAt(curve[effect], skew);
          return change === null
            ? []
            : [`${effect === 'slowdown' ? 'Slowdown' : 'Speedup'} ${formatTimeChange(change)}`];
        }),
      ]}
    >
      {BRANCHES.map((effect) => (
        // Each branch needs another edge of the aggressor, against another launch, so each has its own side of zero.
        <Band
          key={effect}
          extents={curve[effect].reachable.map(({ early, late }) => ({
            x: [early, late],
            y: effect === 'slowdown' ? [0, Infinity] : [-Infinity, 0],
          }))}
          fill={colour}
          opacity={0.18}
          outline={{ colour, weight: 0.4 }}
        />
      ))}
      <Rule y={0} />
      <g className={ghostClass(baseline)}>
        <Line pieces={ghost.pieces} {...GHOST} />
      </g>
      {thin && <Line pieces={thin.map((piece) => piece.map(toPoint))} {...LINEAR_STROKE} />}
      {BRANCHES.map((effect) => (
        <Branch key={effect} branch={curve[effect]} net={aggressor} colour={colour} strong={effect === victim.effect} />
      ))}
      {estimates.map(({ label, points, stroke }) => (
        <Line key={label} pieces={[points]} {...stroke} />
      ))}
      {marker && branch.worst && <Dot points={[toPoint(branch.worst)]} colour={colour} shape="diamond" />}
      {other && <Dot points={[toPoint(other)]} colour="var(--text)" shape="diamond" hollow />}
      <Marker victim={victim} curve={{ ...curve, marker: held }} min={first} max={final} />
      <Labels labels={label ? [label, ...names] : names} />
    </Plot>
  );
}

interface BranchProps {
  readonly branch: CurveBranch;
  readonly net: string;
  readonly colour: string;
  readonly strong: boolean;
}

const Branch = memo(function Branch({ branch, net, colour, strong }: BranchProps): ReactElement {
  const lit = useHover((hover) => (hover.net === net ? 0.5 : 0));
  return (
    <g strokeOpacity={strong ? 1 : 0.75}>
      <Line
        pieces={branch.pieces.map((piece) => piece.map(toPoint))}
        colour={colour}
        weight={(strong ? 0.8 : 0.6) + lit}
      />
      <Line pieces={reachablePieces(branch)} colour={colour} weight={(strong ? 1.8 : 1.2) + lit} />
      <Line pieces={jumpsOf(branch)} colour={colour} dash="dotted" />
    </g>
  );
});

/** Nearer than this, the two branches are one to the pointer, and the effect stays as it is. */
const BRANCH_MARGIN_PIXELS = 6;

function Marker({
  victim,
  curve,
  min,
  max,
}: CurveProps & { readonly min: number; readonly max: number }): ReactElement {
  const { x, y, rem, height } = useFrame();
  const { marker, aggressor } = curve;
  // Naming the aggressor keeps the curve on it, whatever happens to the shares.
  const slide = (skew: number): void => setView({ aggressor, skewPs: clamp(skew, min, max) });
  const grab = ([skew, change]: Point): ((to: Point) => void) => {
    const [slowdown, speedup] = BRANCHES.map((effect) => Math.abs(y(changeAt(curve[effect], skew) ?? 0) - y(change)));
    if (!marker || Math.abs(slowdown - speedup) > BRANCH_MARGIN_PIXELS) {
      setView({ effect: slowdown <= speedup ? 'slowdown' : 'speedup' });
    }
    return ([to]) => slide(to);
  };
  const reach = 0.8 * rem;
  return (
    <>
      <DragSurface onStart={grab} />
      {marker && (
        <>
          <Rule x={marker.skew} colour="var(--text)" opacity={0.5} />
          <Dot points={[toPoint(marker)]} colour="var(--text)" radiusRem={0.36} hollow />
          <Dot points={[toPoint(marker)]} colour={netColour(curve.colour)} radiusRem={0.15} />
          <Handle
            label={`Skew of ${aggressor}`}
            value={marker.skew}
            valueText={`${aggressor} switches ${formatTimeChange(marker.skew)} after ${victim.name}`}
            box={{
              x: x(marker.skew) - reach,
              y: clamp(y(marker.change), 0, height) - reach,
              width: 2 * reach,
              height: 2 * reach,
            }}
            min={min}
            max={max}
            onChange={slide}
          />
        </>
      )}
    </>
  );
}
