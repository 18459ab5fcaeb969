import type { ReactElement } from 'react';
import { driverRowFor } from '../../../../formats/driver-table/lookup';
import { QuantityField } from '../../../kit/controls/QuantityField';
import { Row, Section, Segmented } from '../../../kit/controls/controls';
import { editDriverRow } from '../../../state/net-edits';
import { useResults } from '../../../state/results';
import { useWorkspace } from '../../../state/workspace';

const TIMINGS = [
  { value: 'window', label: 'Window' },
  { value: 'any', label: 'Any time' },
] as const;

/** The driver table's row for the selected net, or else for the victim. */
export function DriverSection(): ReactElement | null {
  const circuit = useWorkspace((state) => state.scenario.circuit);
  const selected = useWorkspace((state) => state.selection.at(0));
  const victim = useResults((state) => state.exploration?.victim?.name);
  const net = selected ?? victim;
  if (circuit.kind !== 'extraction' || net === undefined) return null;
  const { resistanceOhm, rampPs, loadFf, window: times } = driverRowFor(circuit, net);
  const change = (fields: Parameters<typeof editDriverRow>[1]): boolean => editDriverRow(net, fields);
  return (
    <Section title={`Driver of ${net}`}>
      <div className="field-grid">
        <QuantityField
          label="Resistance"
          unit="ohm"
          value={resistanceOhm}
          onChange={(value) => change({ resistanceOhm: value })}
        />
        <QuantityField label="Ramp" unit="ps" value={rampPs} onChange={(value) => change({ rampPs: value })} />
        <QuantityField
          label="Load per receiver"
          unit="fF"
          value={loadFf}
          onChange={(value) => change({ loadFf: value })}
        />
      </div>
      <Row label="Switches">
        <Segmented
          label="Switches"
          value={times ? 'window' : 'any'}
          options={TIMINGS}
          onChange={(timing) => change({ window: timing === 'any' ? null : (times ?? { earlyPs: 0, latePs: 100 }) })}
        />
      </Row>
      {times && (
        <div className="field-grid">
          <QuantityField
            label="Early"
            unit="ps"
            value={times.earlyPs}
            onChange={(earlyPs) => change({ window: { ...times, earlyPs } })}
          />
          <QuantityField
            label="Late"
            unit="ps"
            value={times.latePs}
            onChange={(latePs) => change({ window: { ...times, latePs } })}
          />
        </div>
      )}
    </Section>
  );
}
