import { memo, useId, type ReactElement } from 'react';
import { formatTime, formatTimeChange } from '../../../../formats/text/display';
import type { ShownMethod } from '../../../../service/gates/receiver/receiver-view';

const SHORT_TITLES: Readonly<Partial<Record<string, string>>> = {
  p1: 'Quiet slew',
  p2: 'Noisy slew',
  'least-squares': 'Least squares',
  energy: 'Equal area',
  wls5: 'Gain by time',
  'equivalent-waveform': 'Hashimoto',
  sensitivity: 'Sensitivity',
  hybrid: 'Hybrid',
  'base-waveform': 'Base wave',
};

interface MethodListProps {
  readonly methods: readonly ShownMethod[];
  readonly chosen: string;
  readonly onChoose: (id: string) => void;
  readonly all: boolean;
  readonly onAll: (all: boolean) => void;
}

/** Every method's error at the receiver's output. Choosing one draws it. */
export function MethodList({ methods, chosen, onChoose, all, onAll }: MethodListProps): ReactElement {
  const group = useId();
  const sizes = methods.map(({ result }) => ('declined' in result ? 0 : Math.abs(result.error)));
  const largest = Math.max(1, ...sizes);
  return (
    <div className="receiver-methods">
      <div className="receiver-methods-head">
        <DrawAll all={all} onAll={onAll} />
        <span title="The predicted output’s time less the nonlinear receiver’s">Error</span>
      </div>
      <div role="radiogroup" aria-label="Equivalent-waveform method">
        {methods.map((method, rank) => (
          <label key={method.id} title={hintOf(method)}>
            <Radio group={group} id={method.id} checked={method.id === chosen} onChoose={onChoose} />
            <span>{SHORT_TITLES[method.id] ?? method.title}</span>
            <span
              className="receiver-error"
              style={{ backgroundSize: `${Math.round((100 * sizes[rank]) / largest)}% 0.12rem` }}
            >
              {'declined' in method.result ? 'no fit' : formatTimeChange(method.result.error)}
            </span>
          </label>
        ))}
      </div>
    </div>
  );
}

// React writes an input's name and type afresh whenever it renders one, so these two stay out of a drag.
const DrawAll = memo(function DrawAll({ all, onAll }: Pick<MethodListProps, 'all' | 'onAll'>): ReactElement {
  return (
    <label title="Draw every method faintly">
      <input type="checkbox" checked={all} onChange={(event) => onAll(event.target.checked)} /> Draw all
    </label>
  );
});

interface RadioProps extends Pick<MethodListProps, 'onChoose'> {
  readonly group: string;
  readonly id: string;
  readonly checked: boolean;
}

const Radio = memo(function Radio({ group, id, checked, onChoose }: RadioProps): ReactElement {
  return (
    <input type="radio" name={group} className="visually-hidden" checked={checked} onChange={() => onChoose(id)} />
  );
});

function hintOf({ title, idea, result }: ShownMethod): string {
  const found =
    'declined' in result
      ? result.declined
      : `Arrival ${formatTime(result.arrival)}, slew ${formatTime(result.slew)} from 20% to 80%.`;
  return `${title}. ${idea} ${found}`;
}
