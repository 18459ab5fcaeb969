import type { ReactElement } from 'react';
import { formatVolts } from '../../../../formats/text/display';
import type { PassedGlitch } from '../../../../service/gates/tables/passed-glitch';
import { Asked } from '../../../kit/Asked';
import { EmptyState, Panel } from '../../../kit/controls/Panel';
import { Segmented } from '../../../kit/controls/controls';
import { shortName } from '../../../kit/plot';
import { pinWords } from '../../../kit/pin-words';
import { useChoice, useSubject } from '../../../state/choices';
import { GlitchWaveforms, RejectionPlot } from './GlitchPlots';
import { InputGlitchFields } from './InputGlitchFields';
import './gate-noise.css';

const TITLE = 'Glitch';
const PARTS = [
  { value: 'waveforms', label: 'Waves' },
  { value: 'receiver', label: 'Receiver' },
] as const;

export function GlitchPanel(): ReactElement {
  const view = useSubject();
  const [part, setPart] = useChoice(
    'glitch.part',
    'receiver',
    PARTS.map(({ value }) => value),
  );
  return (
    <Asked name="passedGlitch" args={[view]}>
      {({ data, problem }) =>
        data && typeof data !== 'string' ? (
          <Panel title={TITLE} note={<Verdict result={data} />} controls={<InputGlitchFields result={data} />}>
            <div className="gate-noise-plots" data-part={part}>
              <GlitchWaveforms result={data} />
              <RejectionPlot result={data} />
            </div>
            <div className="gate-noise-key">
              <span>{peaksOf(data)}</span>
              <Segmented label="Plot" value={part} options={PARTS} onChange={setPart} />
            </div>
          </Panel>
        ) : (
          <Panel title={TITLE}>
            <EmptyState>{problem ?? data ?? 'Passing a glitch through the driver…'}</EmptyState>
          </Panel>
        )
      }
    </Asked>
  );
}

function peaksOf({ glitch, simulatedPeak, plainSum, supplyVolts, matched, input, receiverPeak }: PassedGlitch): string {
  const volts = (height: number): string => formatVolts(height, supplyVolts);
  const peaks = `Peak: Su (matched) ${volts(glitch.height)}, simulated ${volts(simulatedPeak)}, plain sum ${volts(plainSum)}`;
  const source = input.from === null ? '' : ` · fed by ${shortName(input.from)}`;
  const standIn = receiverPeak === null ? ' · an inverter stands in for the driver' : ' · inverters stand in';
  return `${peaks}${source}${matched ? standIn : ''}`;
}

/** The curve is for triangles, so near it the simulated receiver has the last word. */
function Verdict({ result }: { readonly result: PassedGlitch }): ReactElement {
  const { aboveCurve, receiverPeak, supplyVolts, marginAt } = result;
  const passes = receiverPeak === null ? aboveCurve : receiverPeak >= 0.5;
  const byCurve =
    marginAt.basis === 'cell'
      ? `By the tables of ${marginAt.cell}`
      : `Assumed, as ${shortName(pinWords(marginAt.pin))} has no tables`;
  const moves = receiverPeak === null ? byCurve : `Its output moves ${formatVolts(receiverPeak, supplyVolts)}`;
  return (
    <span role="status">
      <strong className={passes ? 'gate-noise-danger' : 'gate-noise-good'}>
        {passes ? 'The receiver passes it on.' : 'The receiver rejects it.'}
      </strong>{' '}
      <span className="gate-noise-detail">{passes === aboveCurve ? `${moves}.` : `${moves}: here shape decides.`}</span>
    </span>
  );
}
