import type { ReactElement } from 'react';
import { formatPercent } from '../../../../formats/text/display';
import type { TrueNoise } from '../../../../service/logic/true-noise/true-noise';
import { pinWords } from '../../../kit/pin-words';
import { Band, Plot } from '../../../kit/plot';
import { bar, marginFor, RowNames, RowNote } from '../../../kit/plot/rows';
import type { Results } from './useLogicSearch';
import { boundText, MODEL_TITLES, modelCaption } from './words';

interface Row {
  readonly name: string;
  readonly fill: string;
  readonly value: number | null;
  /** What a witness reaches, if the value is only a bound. */
  readonly proved?: number;
  readonly text: string;
}

const PLAIN = 'var(--text-soft)';

function rowsOf(known: TrueNoise, { 'zero-delay': zero, timed }: Results, missing: string): Row[] {
  const logic = (name: string, fill: string, found?: TrueNoise | null, remark = ''): Row => ({
    name,
    fill,
    value: found?.value ?? null,
    proved: found && !found.exact ? (found.witness?.noise ?? 0) : undefined,
    text: found ? boundText(found) + remark : missing,
  });
  const tooLow = zero && timed?.witness && zero.value < timed.witness.noise - 1e-4;
  return [
    { name: 'All aligned', fill: PLAIN, value: known.aligned, text: formatPercent(known.aligned) },
    { name: 'Timing only', fill: PLAIN, value: known.timingOnly, text: formatPercent(known.timingOnly) },
    logic(MODEL_TITLES['zero-delay'], 'var(--warning)', zero, tooLow ? ', too low' : ', no bound'),
    logic(MODEL_TITLES.timed, 'var(--accent)', timed),
  ];
}

interface BoundsPlotProps {
  readonly known: TrueNoise;
  readonly results: Results;
  /** Stands for a bound that has not arrived. */
  readonly missing: string;
}

export function BoundsPlot({ known, results, missing }: BoundsPlotProps): ReactElement {
  const rows = rowsOf(known, results, missing);
  const upTo = (value: number | null) => ({ early: 0, late: 100 * (value ?? 0) });
  return (
    <Plot
      name="Four bounds"
      summary={`Bounds on the glitch at ${pinWords(known.sink)}. ${rows.map(({ name, text }) => `${name}: ${text}`).join('. ')}.`}
      table={() => ({
        columns: ['Bound', 'Glitch (fraction of supply)', 'Search finished'],
        rows: rows.map(({ name, value, proved }) => [
          name,
          value ?? '',
          value === null || proved !== undefined ? 'no' : 'yes',
        ]),
      })}
      x={{ label: 'Glitch (% of supply)', values: [0, Math.max(0.1, 125 * known.aligned)], fixed: true }}
      y={{ values: [rows.length, 0], fixed: true }}
      legend={[{ label: 'Logic only misses logic glitches', swatch: 'tint', colour: 'var(--warning)' }]}
      caption={results.timed ? modelCaption(results.timed) : undefined}
      marginLeftRem={marginFor(rows)}
      unclipped={<RowNames rows={rows} />}
    >
      {rows.map(({ name, fill, value, proved, text }, row) => (
        <g key={name}>
          {proved !== undefined && <Band extents={[bar(upTo(value), row, 0.65)]} fill={fill} opacity={0.2} />}
          {value !== null && <Band extents={[bar(upTo(proved ?? value), row, 0.65)]} fill={fill} opacity={0.6} />}
          <RowNote row={row} beside={upTo(value)} text={text} />
        </g>
      ))}
    </Plot>
  );
}
