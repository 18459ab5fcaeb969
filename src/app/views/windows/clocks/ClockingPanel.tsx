import type { ReactElement } from 'react';
import type { Clock, Drawing } from '../../../../engine/circuit/drawing/drawing';
import type { CheckReport } from '../../../../service/windows/clocks/check-reports';
import type { Clocking, Verification } from '../../../../service/windows/clocks/clocking';
import { EmptyState, Panel } from '../../../kit/controls/Panel';
import { netColour } from '../../../kit/controls/colours';
import { Segmented } from '../../../kit/controls/controls';
import {
  Band,
  Line,
  Plot,
  shortName,
  textWidth,
  useFrame,
  type LegendItem,
  type Point,
  type Table,
} from '../../../kit/plot';
import { useChoice } from '../../../state/choices';
import { useDrawing } from '../../../state/drawing';
import { hoverHandlers, useHover } from '../../../state/hover';
import { useQuery } from '../../../state/worker/useQuery';
import { CheckRow, LIMIT, OPEN_COLOUR } from './CheckRow';
import { phaseWave } from './phase-wave';
import { describeCheck, slackOf, tightest, verdictOf } from './words';

const TITLE = 'Clocking';
/** A phase's height, as a share of a check's. */
const PHASE_ROW = 0.5;
const LEAST_ROW_REM = 1.5;
const MOST_ROW_REM = 7;
const METHODS = [
  { value: 'accumulated', label: 'Every cycle', hint: 'Windows accumulated over every cycle from reset (Zhou).' },
  {
    value: 'steady',
    label: 'Steady state',
    hint: 'Only the windows that the circuit settles into. It can miss violations.',
  },
] as const;
const LEGEND: readonly LegendItem[] = [
  { label: 'Data', swatch: 'solid' },
  { label: 'Open', swatch: 'tint', colour: OPEN_COLOUR },
  { label: 'Limits', swatch: 'bracket', ...LIMIT },
];

export function ClockingPanel(): ReactElement {
  const drawing = useDrawing();
  const { data, problem } = useQuery('clocking');
  const [method, setMethod] = useChoice<(typeof METHODS)[number]['value']>('clocking.method', 'accumulated', [
    'accumulated',
    'steady',
  ]);
  if (!data || !drawing?.clock) {
    return (
      <Panel title={TITLE}>
        <EmptyState>{problem ?? 'Checking setup and hold…'}</EmptyState>
      </Panel>
    );
  }
  const hasLatches = data.accumulated.checks.some(({ element }) => element === 'latch');
  const { periodPs } = drawing.clock;
  const shown = data[hasLatches ? method : 'accumulated'].checks.map((check) => afterLaunch(check, periodPs));
  return (
    <Panel
      title={TITLE}
      note={<Verdicts clocking={data} hasLatches={hasLatches} />}
      controls={hasLatches && <Segmented label="Method" value={method} options={METHODS} onChange={setMethod} />}
    >
      <Timing
        drawing={drawing}
        clock={drawing.clock}
        checks={failingFirst(shown, data.accumulated.checks)}
        model={data.model}
      />
    </Panel>
  );
}

/** Data for the edge at time 0 left in the cycle before. Drawn a period later, it stands where the windows have it. */
function afterLaunch(check: CheckReport, period: number): CheckReport {
  if (check.closesPs > 0) return check;
  const times = ['opensPs', 'closesPs', 'earlyPs', 'latePs', 'holdLimitPs', 'setupLimitPs'] as const;
  return { ...check, ...Object.fromEntries(times.map((key) => [key, check[key] + period])) };
}

/** A low panel scrolls, and must not hide a violation. The order is the same under both methods, so that rows stay put. */
function failingFirst(checks: readonly CheckReport[], accumulated: readonly CheckReport[]): CheckReport[] {
  const failing = new Set([...accumulated, ...checks].filter((check) => slackOf(check) < 0).map(({ net }) => net));
  return checks.toSorted((a, b) => Number(failing.has(b.net)) - Number(failing.has(a.net)));
}

function Verdicts({
  clocking,
  hasLatches,
}: {
  readonly clocking: Clocking;
  readonly hasLatches: boolean;
}): ReactElement {
  if (clocking.accumulated.checks.length === 0)
    return <>Make a wire’s driver a latch or a flip-flop, and feed it, to check setup and hold.</>;
  return (
    <>
      <Verdict method="Every cycle" failing="Some cycle" result={clocking.accumulated} />
      {hasLatches && <Verdict method="Steady state" result={clocking.steady} />}
    </>
  );
}

interface VerdictProps {
  readonly method: string;
  /** Stands for `method` if it fails. */
  readonly failing?: string;
  readonly result: Verification;
}

function Verdict({ method, failing = method, result }: VerdictProps): ReactElement {
  const worst = tightest(result);
  const fails = worst !== undefined && slackOf(worst) < 0;
  const [tone, word] = fails
    ? ['danger', 'fails']
    : result.settled
      ? ['good', 'passes']
      : ['warning', 'does not settle'];
  return (
    <div className="plot-verdict" data-tone={tone}>
      {fails ? failing : method} <strong>{word}</strong>
      {worst && <span className="plot-aside">{`: at ${shortName(worst.net)}, ${verdictOf(worst)}`}</span>}
    </div>
  );
}

function tableOf(checks: readonly CheckReport[]): Table {
  return {
    columns: [
      'Net',
      'Element',
      'Phase',
      'Data early (ps)',
      'Data late (ps)',
      'Borrowed (ps)',
      'Setup slack (ps)',
      'Hold slack (ps)',
    ],
    rows: checks.map((c) => [
      c.net,
      c.element,
      c.phase,
      c.earlyPs,
      c.latePs,
      c.borrowedPs,
      c.setupSlackPs,
      c.holdSlackPs,
    ]),
  };
}

interface TimingProps {
  readonly drawing: Drawing;
  readonly clock: Clock;
  readonly checks: readonly CheckReport[];
  readonly model: string;
}

function Timing({ drawing, clock, checks, model }: TimingProps): ReactElement {
  const top = clock.phases.length * PHASE_ROW;
  const rows = top + checks.length;
  const times = checks.flatMap((check) => [check.holdLimitPs, check.closesPs, check.earlyPs, check.latePs]);
  const colours = checks.map(({ net }) => netColour(drawing.wires.find(({ name }) => name === net)?.colour ?? -1));
  const names = [...clock.phases.map(({ name }) => name), ...checks.map(({ net }) => net)];
  return (
    <Plot
      name={TITLE}
      summary={`${model}. ${checks.map((check) => describeCheck(check).join(', ')).join('. ')}`}
      table={() => tableOf(checks)}
      x={{ label: 'Time (ps)', values: [0, clock.periodPs, ...times], padding: 0.02 }}
      y={{ values: [rows, 0], fixed: true }}
      legend={LEGEND}
      caption={model}
      readout={([, at]) => checks.filter((_, index) => index === Math.floor(at - top)).flatMap(describeCheck)}
      marginLeftRem={Math.max(3.7, 1.2 + 1.1 * Math.max(...names.map((name) => textWidth(shortName(name), 1))))}
      minHeightRem={rows * LEAST_ROW_REM}
      maxHeightRem={rows * MOST_ROW_REM}
      unclipped={
        <>
          {clock.phases.map(({ name }, index) => (
            <RowName key={name} name={name} at={(index + 0.5) * PHASE_ROW} colour={OPEN_COLOUR} />
          ))}
          {checks.map(({ net }, index) => (
            <g key={net} {...hoverHandlers(net)}>
              <RowName name={net} at={top + index + 0.72} colour={colours[index]} />
            </g>
          ))}
        </>
      }
    >
      <Phases clock={clock} />
      <HoveredRow checks={checks} top={top} />
      {checks.map((check, index) => (
        <CheckRow key={check.net} check={check} row={top + index} colour={colours[index]} />
      ))}
    </Plot>
  );
}

function RowName({
  name,
  at,
  colour,
}: {
  readonly name: string;
  readonly at: number;
  readonly colour: string;
}): ReactElement {
  const { y, rem } = useFrame();
  return (
    <text x={-0.5 * rem} y={y(at)} textAnchor="end" style={{ fill: colour, fontWeight: 650, pointerEvents: 'all' }}>
      {shortName(name)}
    </text>
  );
}

function HoveredRow({ checks, top }: { readonly checks: readonly CheckReport[]; readonly top: number }): ReactElement {
  const row = useHover(({ net }) => checks.findIndex((check) => check.net === net));
  return <Band extents={row < 0 ? [] : [{ y: [top + row, top + row + 1] }]} fill="var(--accent)" opacity={0.1} />;
}

/** Data far from its clock must not make the waveforms endless. */
const MOST_PERIODS = 50;

function Phases({ clock: { phases, periodPs } }: { readonly clock: Clock }): ReactElement {
  const [from, to] = useFrame().xScale.domain();
  const reach = MOST_PERIODS * periodPs;
  const pieces = phases.map((phase, index) =>
    phaseWave(phase, periodPs, Math.max(from, -reach), Math.min(to, reach)).map(([time, level]): Point => [
      time,
      (index + 0.85 - 0.65 * level) * PHASE_ROW,
    ]),
  );
  return <Line pieces={pieces} colour={OPEN_COLOUR} weight={0.75} />;
}
