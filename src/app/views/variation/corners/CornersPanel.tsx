import { Ruler } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Ranges } from '../../../../engine/variation/corners/space';
import { formatCapacitance, formatPercent, formatTime, formatTimeChange } from '../../../../formats/text/display';
import type { CornerStudy, FoundCorner, Goal } from '../../../../service/variation/corners/corners';
import { rangesOf } from '../../../../service/variation/corners/ranges';
import { EmptyState, Panel } from '../../../kit/controls/Panel';
import { QuantityField } from '../../../kit/controls/QuantityField';
import { IconButton, Segmented, Select } from '../../../kit/controls/controls';
import { pinWords } from '../../../kit/pin-words';
import { shortName } from '../../../kit/plot';
import { setChoice, useChoice, useSubject } from '../../../state/choices';
import { useSlowQuery } from '../../../state/worker/useQuery';
import { useWorkspace } from '../../../state/workspace';
import { CornerMap } from './CornerMap';
import { ExtractedCorners } from './ExtractedCorners';
import { FINDERS, GOALS } from './finders';
import './corners.css';

const DELAYS = [
  { value: 'noisy', label: 'Switching', hint: 'Map the delay with the aggressors at their worst alignment' },
  { value: 'quiet', label: 'Quiet', hint: 'Map the delay with the aggressors holding still' },
] as const;
const LEVELS = ['low', 'nominal', 'high'] as const;
const FIELDS = [
  ['width', 'Width'],
  ['thickness', 'Thickness'],
  ['height', 'Dielectric height'],
] as const;

export default function CornersPanel(): ReactElement {
  const isDrawing = useWorkspace(({ scenario }) => scenario.circuit.kind === 'drawing');
  return isDrawing ? <DrawnCorners /> : <ExtractedCorners />;
}

function DrawnCorners(): ReactElement {
  const [goal, setGoal] = useChoice<Goal>('corners.goal', 'best', ['best', 'worst']);
  const [delay, setDelay] = useChoice<'noisy' | 'quiet'>('corners.map', 'noisy', ['noisy', 'quiet']);
  const [level, setLevel] = useChoice<string>('corners.level', '', LEVELS);
  const [editing, setEditing] = useState(false);
  const ranges = useWorkspace(useShallow(({ view }) => rangesOf(view)));
  const view = { ...useSubject(), effect: 'slowdown', aggressor: null, others: 'worst', skewPs: null } as const;
  const { data, problem, pending } = useSlowQuery('corners', view, goal, ranges);
  if (!data) {
    return (
      <Panel title="Corners">
        <EmptyState>{problem ?? 'Working…'}</EmptyState>
      </Panel>
    );
  }
  // Until the user picks a height, the map is of the one that holds the exact corner.
  const layer = level ? LEVELS.findIndex((each) => each === level) : 1 + Math.sign(data.found.exact.corner.height);
  const heights = LEVELS.map((value, k) => ({ value, label: `H ${data.layers[k][0].nm.height.toFixed(0)} nm` }));
  const controls = (
    <>
      <Segmented label="Corner" value={goal} options={GOALS} onChange={setGoal} />
      <Select label="Aggressors in the map" value={delay} options={DELAYS} onChange={setDelay} />
      <Select label="Dielectric height in the map" value={LEVELS[layer]} options={heights} onChange={setLevel} />
      <IconButton label="Ranges" icon={<Ruler />} aria-pressed={editing} onClick={() => setEditing(!editing)} />
    </>
  );
  return (
    <Panel
      title="Corners"
      note={<span className="plot-aside">Delay at {shortName(pinWords(data.pin), 24)}</span>}
      controls={controls}
    >
      <div className="corner-study" aria-busy={pending}>
        <CornerMap study={data} layer={layer} delay={delay} />
        <div className="corners-side" tabIndex={0} role="group" aria-label="Findings">
          {cautionsOf(data, ranges, pending).map((text) => (
            <p key={text} className="corners-caution">
              {text}
            </p>
          ))}
          {editing ? <RangeFields ranges={ranges} /> : <Findings study={data} />}
        </div>
      </div>
    </Panel>
  );
}

function cautionsOf(
  { overrides, switching, ranges, found, goal }: CornerStudy,
  wanted: Ranges,
  pending: boolean,
): string[] {
  const cut = pending ? [] : FIELDS.filter(([key]) => ranges[key] < wanted[key] - 1e-9);
  return [
    ...(overrides.length > 0 ? [`Typed values do not vary with the geometry: ${overrides.join(', ')}.`] : []),
    ...(switching === 0 ? [`No aggressor switches ${goal === 'best' ? 'with' : 'against'} the victim.`] : []),
    ...(Number.isFinite(found.exact.noisy) ? [] : ['In the hatched corners noise alone passes 50%.']),
    ...cut.map(
      ([key, label]) => `${label} is held to ±${formatPercent(ranges[key])}, so that nothing touches or vanishes.`,
    ),
  ];
}

function RangeFields({ ranges }: { readonly ranges: Ranges }): ReactElement[] {
  return FIELDS.map(([key, label]) => (
    <QuantityField
      key={key}
      label={`${label} (±%)`}
      unit=""
      step={1}
      value={100 * ranges[key]}
      onChange={(percent) => percent >= 0 && percent <= 100 && setChoice(`corners.${key}`, percent)}
    />
  ));
}

/** A percentage needs a delay that is clearly above zero, which a strong speedup does not leave. */
function errorOf({ errorPs }: FoundCorner, { noisy, quiet }: FoundCorner): string {
  if (errorPs === null || Math.abs(errorPs) < 0.005) return '';
  if (noisy < 0.05 * quiet) return ` (${formatTimeChange(errorPs)})`;
  const size = formatPercent(Math.abs(errorPs / noisy));
  return parseFloat(size) === 0 ? '' : ` (${errorPs < 0 ? '−' : '+'}${size})`;
}

function Findings({ study: { found } }: { readonly study: CornerStudy }): ReactElement {
  return (
    <dl aria-label="Each corner, with its delay while the aggressors switch">
      {FINDERS.toReversed().map(({ id, title, shape, colour }) => {
        const { nm, noisy, couplingFf } = found[id];
        return (
          <div key={id} data-finder={id}>
            <dt>
              <i data-shape={shape} style={{ color: colour }} />
              {title}
            </dt>
            <dd>
              <strong>
                {formatTime(noisy)}
                {errorOf(found[id], found.exact)}
              </strong>
              <span className="plot-aside"> · Cc {formatCapacitance(couplingFf)}</span>
            </dd>
            <dd className="corners-section">
              W {nm.width.toFixed(0)}, T {nm.thickness.toFixed(0)}, H {nm.height.toFixed(0)} nm
            </dd>
          </div>
        );
      })}
    </dl>
  );
}
