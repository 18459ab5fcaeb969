import { Check, EqualNot } from 'lucide-react';
import type { ReactElement } from 'react';
import type { CardText, FailureResult, FigureResult } from '../../service/papers/answers';
import { Phrase } from './Text';
import { formatOurs, formatReported, formatTolerance } from './words';

interface TableProps {
  readonly figures: CardText['experiment']['figures'];
  readonly results: readonly FigureResult[];
}

export function FigureTable({ figures, results }: TableProps): ReactElement {
  return (
    <table className="paper-figures">
      <thead>
        <tr>
          <th scope="col">Result</th>
          <th scope="col">The paper</th>
          <th scope="col">Ours, computed now</th>
        </tr>
      </thead>
      {figures.map(({ label, unit, paper, where, within, differs }, k) => (
        <tbody key={k}>
          <tr>
            <th scope="row">
              <Phrase text={label} /> <small>({where})</small>
            </th>
            <td>{formatReported(paper, unit)}</td>
            <td>{k < results.length ? <Ours {...results[k]} unit={unit} within={within} /> : '…'}</td>
          </tr>
          {differs && (
            <tr>
              <td colSpan={3} className="paper-why">
                <Phrase text={differs.why} />
              </td>
            </tr>
          )}
        </tbody>
      ))}
    </table>
  );
}

interface OursProps extends FigureResult {
  readonly unit: string;
  readonly within?: number;
}

function Ours({ value, verdict, unit, within }: OursProps): ReactElement {
  const holds = verdict !== 'differs';
  return (
    <>
      <b>{formatOurs(value, unit)}</b>{' '}
      <small className={holds ? 'paper-agrees' : 'paper-differs'}>
        {holds ? <Check aria-hidden /> : <EqualNot aria-hidden />}
        {verdict === 'agrees' && within ? formatTolerance(within, unit) : verdict}
      </small>
    </>
  );
}

interface BarsProps {
  readonly failure: CardText['failure'];
  readonly result?: FailureResult;
}

export function FailureBars({ failure, result }: BarsProps): ReactElement {
  const sides = ['method', 'reference'] as const;
  const values = result ? sides.map((side) => result[side]).filter(Number.isFinite) : [];
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
  const percentAt = (value: number): number => (100 * (Math.min(value, high) - low)) / (high - low || 1);
  const span = (value = 0): { marginLeft: string; width: string } => ({
    marginLeft: `${percentAt(Math.max(low, Math.min(value, 0)))}%`,
    width: `${Math.abs(percentAt(Math.max(low, value)) - percentAt(0))}%`,
  });
  return (
    <figure className="paper-bars">
      <figcaption>
        <Phrase text={failure.label} />
        {result && <b>too {result.method < result.reference ? 'low' : 'high'}</b>}
      </figcaption>
      {sides.map((side) => (
        <div key={side} data-side={side}>
          <span>
            <Phrase text={failure[side]} />
          </span>
          <b>{result ? formatOurs(result[side], failure.unit) : '…'}</b>
          <i style={span(result?.[side])} />
        </div>
      ))}
    </figure>
  );
}
