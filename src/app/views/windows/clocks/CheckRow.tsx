import type { ReactElement } from 'react';
import { formatTime } from '../../../../formats/text/display';
import type { CheckReport } from '../../../../service/windows/clocks/check-reports';
import { Arrow, Band, Line, textWidth, useFrame, type Extent, type Point } from '../../../kit/plot';
import { slackOf, verdictOf, verdictsOf } from './words';

export const OPEN_COLOUR = 'var(--accent)';
export const LIMIT = { colour: 'var(--text)', weight: 0.75 } as const;

interface RowProps {
  readonly check: CheckReport;
  readonly row: number;
  readonly colour: string;
}

/** One element's data window against its transparent stretch. The words go above the bar. */
export function CheckRow({ check, row, colour }: RowProps): ReactElement {
  const { x, y, rem, width } = useFrame();
  const { opensPs, closesPs, earlyPs, latePs, holdLimitPs, setupLimitPs, borrowedPs } = check;
  const across = (from: number, to: number, half: number): Extent => ({
    x: [from, to],
    y: [row + 0.72 - half, row + 0.72 + half],
  });
  const violations = [
    ...(check.holdSlackPs < 0 ? [across(earlyPs, holdLimitPs, 0.2)] : []),
    ...(check.setupSlackPs < 0 ? [across(setupLimitPs, latePs, 0.2)] : []),
  ];
  const limits = [holdLimitPs, setupLimitPs].map((at): Point[] => [
    [at, row + 0.48],
    [at, row + 0.96],
  ]);
  const borrows = borrowedPs > 0 && latePs <= closesPs ? `borrows ${formatTime(borrowedPs)} · ` : '';
  const both = borrows + verdictsOf(check);
  const words = 1.1 * textWidth(both, rem) < width ? both : borrows + verdictOf(check);
  const right = Math.min(width, Math.max(x(closesPs), 1.1 * textWidth(words, rem)));
  const fails = slackOf(check) < 0;
  return (
    <g>
      <Band extents={[across(opensPs, closesPs, 0.24)]} fill={OPEN_COLOUR} opacity={0.22} />
      <Line
        pieces={[
          [
            [holdLimitPs, row + 0.72],
            [setupLimitPs, row + 0.72],
          ],
        ]}
        weight={0.4}
        opacity={0.6}
      />
      <Band extents={[across(earlyPs, latePs, 0.14)]} fill={colour} outline={{ colour, weight: 0.75 }} />
      {borrowedPs > 0 && <Arrow from={[opensPs, row + 0.72]} to={[opensPs + borrowedPs, row + 0.72]} weight={0.6} />}
      <Band extents={violations} fill="var(--danger)" outline={{ colour: 'var(--danger)' }} />
      <Line pieces={limits} {...LIMIT} />
      <text
        className="plot-label"
        x={right}
        y={y(row + 0.24)}
        textAnchor="end"
        style={{ fill: fails ? 'var(--danger)' : 'var(--text-soft)', fontWeight: fails ? 700 : 500 }}
      >
        {words}
      </text>
    </g>
  );
}
