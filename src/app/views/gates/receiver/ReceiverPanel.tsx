import { memo, type ReactElement } from 'react';
import { formatTime, formatTimeChange } from '../../../../formats/text/display';
import type { ReceiverView } from '../../../../service/gates/receiver/receiver-view';
import { Asked } from '../../../kit/Asked';
import { EmptyState, Panel } from '../../../kit/controls/Panel';
import { Button } from '../../../kit/controls/controls';
import { LiveFigure } from '../../../kit/controls/LiveFigure';
import { pinWords } from '../../../kit/pin-words';
import { useChoice, useSubject } from '../../../state/choices';
import { useResults } from '../../../state/results';
import { setView } from '../../../state/workspace';
import { MethodList } from './MethodList';
import { ReceiverFields, useTriedReceiver } from './ReceiverFields';
import { ReceiverPlot } from './ReceiverPlot';
import './receiver.css';

const TITLE = 'Receiver';

export function ReceiverPanel(): ReactElement {
  const view = useSubject();
  const tried = useTriedReceiver();
  const switches = useResults(({ exploration }) => Boolean(exploration?.victim?.delay));
  return (
    <Asked name="receiverView" args={[view, tried]}>
      {({ data, problem, pending }) =>
        data && !('declined' in data) ? (
          <div className="receiver" aria-busy={pending}>
            <Answered result={data} />
          </div>
        ) : (
          <Panel title={TITLE}>
            <EmptyState>
              {problem ?? data?.declined ?? 'Passing the edge through the receiver…'}{' '}
              {switches && view.effect === 'glitch' && (
                <Button onClick={() => setView({ effect: 'slowdown', skewPs: null })}>Show the slowdown</Button>
              )}
            </EmptyState>
          </Panel>
        )
      }
    </Asked>
  );
}

/** An edit is sent to the worker without waiting for the old answer to render again. */
const Answered = memo(function Answered({ result }: { readonly result: ReceiverView }): ReactElement {
  const { methods } = result;
  const ids = methods.map(({ id }) => id);
  const [id, choose] = useChoice('receiver.method', 'equivalent-waveform', ids);
  const [all, setAll] = useChoice<boolean>('receiver.all', false);
  const chosen = methods.find((method) => method.id === id) ?? methods[0];
  const remark = 'declined' in chosen.result ? chosen.result.declined : chosen.result.note;
  return (
    <Panel
      title={TITLE}
      note={<Finding result={result} />}
      controls={<ReceiverFields net={result.net} size={result.receiver.size} load={result.receiver.load} />}
    >
      <div className="receiver-body">
        <ReceiverPlot result={result} chosen={chosen} all={all} />
        <MethodList methods={methods} chosen={chosen.id} onChoose={choose} all={all} onAll={setAll} />
      </div>
      {remark && (
        <p className="receiver-remark" title={remark}>
          {remark}
        </p>
      )}
    </Panel>
  );
});

function Finding({ result }: { readonly result: ReceiverView }): ReactElement {
  const { reference, launch, quietOutputTime } = result;
  const after = `${formatTime(reference.outputTime - launch)} after the victim’s launch`;
  return (
    <span title={`The output of the nonlinear gate at ${pinWords(result.pin)} passes 50% ${after}.`}>
      Output at{' '}
      <strong data-testid="receiver-output">
        <LiveFigure>{formatTime(reference.outputTime)}</LiveFigure>
      </strong>
      {quietOutputTime !== null && (
        <span className="receiver-detail">
          , <LiveFigure>{formatTimeChange(reference.outputTime - quietOutputTime)}</LiveFigure> by noise
        </span>
      )}
    </span>
  );
}
