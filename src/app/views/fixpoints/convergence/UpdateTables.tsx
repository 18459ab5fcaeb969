import type { ReactElement, ReactNode } from 'react';
import { happens, type Interval } from '../../../../engine/circuit/windows';
import { formatCapacitance, formatPercent, formatVolts } from '../../../../formats/text/display';
import type { Neighbour, Sum, Term, Update } from '../../../../service/fixpoints/working/sums';
import { NetName } from '../../../kit/controls/NetName';
import { sameData } from '../../../kit/plot';

interface UpdateProps {
  readonly name: string;
  readonly colour: number;
  readonly update: Update;
  readonly supplyVolts: number;
}

const ENDS = ['early', 'late'] as const;
/** Half of the last digit shown. */
const UNSEEN_PS = 0.05;

const TOGETHER: Record<NonNullable<Sum['together']>['kind'], string> = {
  noise: 'That noise moves the 50% crossing',
  knock: 'Time lost to the knock',
  slope: 'Their capacitors add',
  launch: 'Leaving inside the source’s window',
  other: 'Crosstalk adds',
};

/** Always to a tenth, so that a column can be added up. */
function ps(time: number): string {
  if (!Number.isFinite(time)) return time < 0 ? '−∞' : '∞';
  return (Math.abs(time) < UNSEEN_PS ? 0 : time).toFixed(1).replace('-', '−');
}

function added(time: number): string {
  return time <= -UNSEEN_PS ? ps(time) : `+${ps(time)}`;
}

function span(window: Interval): string {
  return happens(window) ? `${ps(window.early)} to ${ps(window.late)}` : 'never';
}

function figure(value: number, digits = 4): string {
  return String(Number(value.toPrecision(digits))).replace('-', '−');
}

/** One net's update: a table for each edge, or one for both where they are alike. */
export function UpdateTables({ name, colour, update, supplyVolts }: UpdateProps): ReactElement {
  const { edges, neighbours, own } = update;
  const [first, second] = edges.map(({ early, late }) => [early, late]);
  const alike = sameData(first, second, 1e-6);
  if (edges.length === 0) {
    return (
      <p>
        <NetName name={name} colour={colour} /> never switches.
      </p>
    );
  }
  const tables = (alike ? edges.slice(0, 1) : edges).map((sums) => {
    const row = (label: ReactNode, cell: (sum: Sum) => ReactNode, key?: string): ReactElement => (
      <tr key={key}>
        <th scope="row">{label}</th>
        {ENDS.map((end) => (
          <td key={end}>{cell(sums[end])}</td>
        ))}
      </tr>
    );
    const moves = (part: (sum: Sum) => number | undefined): boolean =>
      ENDS.some((end) => Math.abs(part(sums[end]) ?? 0) >= UNSEEN_PS);
    const kind = (sums.late.together ?? sums.early.together)?.kind;
    const shareText = (share: number): string =>
      kind === 'noise' ? formatVolts(share, supplyVolts) : formatPercent(share);
    const sameSink = sameData(sums.early.elmore, sums.late.elmore, UNSEEN_PS);
    return (
      <table key={sums.edge} data-net={name}>
        <thead>
          <tr>
            <th scope="col">
              <NetName name={name} colour={colour} />
              {!alike && (sums.edge === 'rise' ? ' rising' : ' falling')}
              {own && <small> window in: {span(own)}</small>}
            </th>
            <th scope="col">Earliest</th>
            <th scope="col">Latest</th>
          </tr>
        </thead>
        <tbody>
          {row('Source switches', ({ source }) => ps(source))}
          {row(
            <>Quiet delay {sums.late.elmore && <Elmore {...sums.late.elmore} sameSink={sameSink} />}</>,
            ({ quiet }) => added(quiet),
          )}
          {neighbours.map((neighbour, k) => {
            const acts = ENDS.some((end) => sums[end].terms.at(k)?.acts);
            if (!acts && neighbour.couplingFf === 0) return null;
            return row(
              <NeighbourLabel {...neighbour} update={update} acts={acts} />,
              ({ terms }) => <TermCell term={terms.at(k)} shareText={shareText} />,
              neighbour.name ?? '',
            );
          })}
          {kind &&
            moves(({ together }) => together?.ps) &&
            row(TOGETHER[kind], ({ together }) => added(together?.ps ?? 0))}
        </tbody>
        <tfoot>{row('Window out', ({ arrival }) => ps(arrival))}</tfoot>
      </table>
    );
  });
  return <>{tables}</>;
}

function Elmore({
  resistance,
  load,
  wire,
  sameSink,
}: NonNullable<Sum['elmore']> & { readonly sameSink: boolean }): ReactElement {
  const ofWire = !sameSink ? ' + the wire’s' : wire >= UNSEEN_PS ? ` + ${ps(wire)} of wire` : '';
  return (
    <small>
      {figure(resistance)} kΩ × {figure(load)} fF{ofWire}
    </small>
  );
}

interface LabelProps extends Neighbour {
  readonly update: Update;
  readonly acts: boolean;
}

function NeighbourLabel({ name, colour, couplingFf, window, update, acts }: LabelProps): ReactElement {
  const [yes, no] = !window ? ['acts', 'quiet'] : update.byOverlap ? ['overlaps', 'no overlap'] : ['acts', 'misses'];
  const facts = [
    couplingFf > 0 ? formatCapacitance(couplingFf) : 'indirect',
    window && `${update.own ? 'window' : 'source'} ${span(window)}`,
  ].filter(Boolean);
  return (
    <>
      {name === null ? 'The others' : <NetName name={name} colour={colour} />} <small>{facts.join(', ')}:</small>{' '}
      <span data-acts={acts}>{acts ? yes : no}</span>
    </>
  );
}

function TermCell({
  term,
  shareText,
}: {
  readonly term?: Term;
  readonly shareText: (share: number) => string;
}): ReactNode {
  if (term?.ps !== undefined) {
    return (
      <>
        {term.factor !== undefined && <small>counts {figure(term.factor, 3)}× </small>}
        {added(term.ps)}
      </>
    );
  }
  if (!term?.acts) return <small>–</small>;
  if (term.share === undefined) return <small>acts</small>;
  return (
    <small>
      {term.switching && `${term.switching.edge === 'rise' ? '↑' : '↓'} at ${ps(term.switching.time)}: `}
      {shareText(term.share)}
    </small>
  );
}
