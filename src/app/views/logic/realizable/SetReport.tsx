import { Check, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { formatTimeChange, formatVolts } from '../../../../formats/text/display';
import type { AggressorSet, SetAggressor } from '../../../../service/logic/realizable/aggressor-set';
import { NetName } from '../../../kit/controls/NetName';
import { pinWords } from '../../../kit/pin-words';
import { hoverHandlers, useHover } from '../../../state/hover';

/** The figures, then the aggressors: the excluded first, as they are the finding. */
export function SetReport({ set }: { readonly set: AggressorSet }): ReactElement {
  const { aggressors, noise, limit, supplyVolts, effect, edge } = set;
  const volts = (fraction: number): string => formatVolts(fraction, supplyVolts);
  const format = effect === 'glitch' ? volts : formatTimeChange;
  const kept = aggressors.filter(({ exclusion }) => !exclusion).length;
  const rows = aggressors.toSorted((a, b) => Number(!a.exclusion) - Number(!b.exclusion) || b.peak - a.peak);
  const figures = [
    ['All, in windows', noise.all, 'Every aggressor within its window, whatever the logic'],
    ['Set, lined up', noise.bound, 'No set does more without a logic glitch. It never exceeds the figure for all'],
    ['Set, in windows', noise.inWindows, 'This set within its windows. A lighter set may line up better'],
  ] as const;
  return (
    <div className="set-report" role="group" aria-label="The set" tabIndex={0}>
      <p>
        <strong>
          {limit && 'At most '}
          {kept} of {aggressors.length} can switch together
        </strong>
        {limit && <em> The search stopped at its {limit} limit.</em>}
      </p>
      <dl>
        {figures.map(([label, value, hint]) => (
          <div key={label} title={hint}>
            <dt>{label}</dt>
            <dd>{format(value)}</dd>
          </div>
        ))}
      </dl>
      <ul>
        {rows.map((aggressor) => (
          <Row key={aggressor.name} aggressor={aggressor} peak={volts(aggressor.peak)} />
        ))}
      </ul>
      <p className="hint">
        Pulse peaks at {pinWords(set.sink)}
        {effect !== 'glitch' && `, as it ${edge}s`}: {volts(set.weight)} of {volts(set.totalWeight)}. The set’s figures
        are no bound: they miss a net that switches twice in a cycle.
      </p>
    </div>
  );
}

function Row({ aggressor, peak }: { readonly aggressor: SetAggressor; readonly peak: string }): ReactElement {
  const { name, colour, exclusion } = aggressor;
  const lit = useHover((state) => state.net === name);
  const Mark = exclusion ? X : Check;
  return (
    <li data-lit={lit} data-excluded={Boolean(exclusion)} {...hoverHandlers(name)}>
      <Mark role="img" aria-label={exclusion ? 'Excluded' : 'In the set'} />
      <NetName name={name} colour={colour} />
      <span>{peak}</span>
      {exclusion && <span className="hint">{exclusion}</span>}
    </li>
  );
}
