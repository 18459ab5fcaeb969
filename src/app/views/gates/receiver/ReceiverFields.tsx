/** The receiver's size and load. A drawing keeps them on its wire, and any other circuit only tries them. */
import { memo, type ReactElement } from 'react';
import { tidy } from '../../../../engine/circuit/drawing/edits';
import type { ReceiverView, TriedReceiver } from '../../../../service/gates/receiver/receiver-view';
import { QuantityField } from '../../../kit/controls/QuantityField';
import { setChoice } from '../../../state/choices';
import { showProblem } from '../../../state/messages';
import { change } from '../../../state/wire-edits';
import { useWorkspace } from '../../../state/workspace';

const FIELDS = {
  size: { label: 'Size', unit: '', step: 0.25, least: 0.1, most: 256 },
  load: { label: 'Load', unit: 'fF', step: undefined, least: 0, most: 10_000 },
} as const;
const KEYS = ['size', 'load'] as const;

type Key = (typeof KEYS)[number];

function allowed(key: Key, value: unknown): value is number {
  return typeof value === 'number' && value >= FIELDS[key].least && value <= FIELDS[key].most;
}

function useTried(key: Key): number | undefined {
  const value = useWorkspace(
    ({ scenario, view }) => scenario.circuit.kind !== 'drawing' && view.choices[`receiver.${key}`],
  );
  return allowed(key, value) ? value : undefined;
}

export function useTriedReceiver(): TriedReceiver {
  return { size: useTried('size'), load: useTried('load') };
}

export const ReceiverFields = memo(function ReceiverFields({
  net,
  ...receiver
}: Pick<ReceiverView, 'net'> & Record<Key, number>): ReactElement {
  const wire = useWorkspace(({ scenario: { circuit } }) =>
    circuit.kind === 'drawing' ? circuit.wires.find(({ name }) => name === net) : undefined,
  );
  const tried = useTriedReceiver();
  const chosen = wire ? { size: wire.receiver?.size, load: wire.receiver?.loadFf } : tried;
  const set = (key: Key, value: number): boolean => {
    if (wire) {
      const now = wire.receiver ?? {
        size: Math.max(FIELDS.size.least, tidy(receiver.size)),
        loadFf: tidy(receiver.load),
      };
      return change(wire, { receiver: { ...now, [key === 'size' ? 'size' : 'loadFf']: value } });
    }
    const { least, most, unit } = FIELDS[key];
    if (allowed(key, value)) setChoice(`receiver.${key}`, value);
    else showProblem(`The receiver’s ${key} must be from ${least} to ${most}${unit && ` ${unit}`}.`);
    return allowed(key, value);
  };
  return (
    <div className="receiver-fields" role="group" aria-label="Receiving inverter">
      {KEYS.map((key) => (
        <QuantityField
          key={key}
          label={FIELDS[key].label}
          unit={FIELDS[key].unit}
          step={FIELDS[key].step}
          value={chosen[key]}
          placeholderValue={receiver[key]}
          onChange={(value) => set(key, value)}
          onClear={() => (wire ? change(wire, { receiver: undefined }) : setChoice(`receiver.${key}`, null))}
        />
      ))}
    </div>
  );
});
