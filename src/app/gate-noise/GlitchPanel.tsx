import type { ReactElement } from 'react';
import { formatVolts } from '../../formats/display';
import type { PassedGlitch } from '../../service/gate-noise/passed-glitch';
import { Asked } from '../statistics/Asked';
import { useChoice, useSubject } from '../store/choices';
import { Segmented } from '../ui/controls';
import { EmptyState, Panel } from '../ui/Panel';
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

function peaksOf({ glitch, simulatedPeak, plainSum, supplyVolts, matched }: PassedGlitch): string {
  const volts = (height: number): string => formatVolts(height, supplyVolts);
  const peaks = `Peak: Su ${volts(glitch.height)}, simulated ${volts(simulatedPeak)}, plain sum ${volts(plainSum)}`;
  return matched ? `${peaks} · inverters stand in` : peaks;
}

/** Near the curve a glitch's shape decides, so the simulated receiver may disagree. */
function Verdict({ result: { passes, receiverPeak, supplyVolts } }: { readonly result: PassedGlitch }): ReactElement {
  const moves = `Simulated, its output moves ${formatVolts(receiverPeak, supplyVolts)}.`;
  const agreed = passes === receiverPeak >= 0.5;
  const verdict = passes ? 'The receiver passes it on.' : 'The receiver rejects it.';
  return (
    <span role="status">
      <strong className={`gate-noise-${agreed ? (passes ? 'danger' : 'good') : 'warning'}`}>
        {agreed ? verdict : 'Too close to call.'}
      </strong>{' '}
      <span className="gate-noise-detail">{moves}</span>
    </span>
  );
}
