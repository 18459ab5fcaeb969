import { ChartLine } from 'lucide-react';
import { lazy, Suspense, useState, type ReactElement } from 'react';
import type { Comparison } from '../../../service/estimates/comparison';
import { rescored, SPICE_QUESTION, SPICE_TITLE, spiceFigure } from '../../../service/estimates/with-spice';
import type { WorstResult } from '../../../service/gates/spice/worst';
import { EmptyState, Panel } from '../../kit/controls/Panel';
import { Button, Select } from '../../kit/controls/controls';
import { shortName } from '../../kit/plot';
import { JobState } from '../../kit/spice/JobState';
import { receiverWords } from '../../kit/pin-words';
import { useChoice, useSubject } from '../../state/choices';
import { dismiss, searchWorst } from '../../state/spice/actions';
import { useSpice } from '../../state/spice/state';
import { useQuery } from '../../state/worker/useQuery';
import { setView } from '../../state/workspace';
import { ErrorSweepPlot } from './ErrorSweepPlot';
import { MethodTable } from './MethodTable';
import './compare.css';

const TITLE = 'Compare';
const MethodCard = lazy(() => import('./MethodCard'));

export default function ComparePanel(): ReactElement {
  const [question, setQuestion] = useChoice<string>('compare.question', '');
  const [sweeping, setSweeping] = useChoice<boolean>('compare.sweep', false);
  const [opened, open] = useState<string | null>(null);
  const [slot, setSlot] = useState<HTMLElement | null>(null);
  const view = { ...useSubject(), skewPs: null };
  const { data: estimates, problem, pending } = useQuery('comparison', view, question);
  const spice = useSpice(({ worst }) => worst);
  const takesSpice = estimates?.question.id === SPICE_QUESTION && !sweeping;
  const data = takesSpice && spice?.result ? againstSpice(estimates, spice.result) : estimates;
  if (!data) {
    const lonely =
      'The victim has no aggressor, so there is no crosstalk to estimate. Run a wire beside it, or pick another victim.';
    return (
      <Panel title={TITLE}>
        <EmptyState>{problem ?? (pending ? 'Working…' : lonely)}</EmptyState>
      </Panel>
    );
  }
  const choose = (id: string): void => {
    setQuestion(id);
    const { effect } = data.questions.find((each) => each.id === id) ?? data.question;
    setView({ effect, skewPs: null });
  };
  const controls = (
    <>
      <span className="compare-question">
        <Select
          label="Question"
          value={data.question.id}
          options={data.questions.map(({ id, title }) => ({ value: id, label: title }))}
          onChange={choose}
        />
      </span>
      {takesSpice && (
        <Button
          aria-label="Compare with SPICE"
          title="Search for the worst slowdown in ngspice with transistors, and make that the reference"
          aria-pressed={spice !== null}
          onClick={() => (spice ? dismiss('worst') : void searchWorst())}
        >
          SPICE
        </Button>
      )}
      <Button
        icon={<ChartLine />}
        title="Plot each method's error against a parameter"
        aria-pressed={sweeping}
        onClick={() => setSweeping(!sweeping)}
      >
        Sweep
      </Button>
    </>
  );
  const note = sweeping ? (
    <span className="compare-parameter" ref={setSlot} />
  ) : (
    <span className="plot-aside">{subjectOf(data)}</span>
  );
  const method = data.methods.find(({ id }) => id === opened);
  return (
    <Panel title={TITLE} note={note} controls={controls}>
      {sweeping ? (
        <ErrorSweepPlot key={data.question.id} view={view} question={data.question} slot={slot} />
      ) : (
        <MethodTable comparison={data} onOpen={open} />
      )}
      {takesSpice && spice && (!spice.result || spice.result.note) && (
        <div className="spice-strip">
          <JobState kind="worst" />
          {spice.result && <p>{spice.result.note}</p>}
        </div>
      )}
      <Suspense>{method && <MethodCard method={method} comparison={data} onClose={() => open(null)} />}</Suspense>
    </Panel>
  );
}

function againstSpice(comparison: Comparison, result: WorstResult): Comparison {
  const reference = spiceFigure(result);
  const methods = comparison.methods.map((method) => rescored(method, reference));
  return { ...comparison, question: { ...comparison.question, referenceTitle: SPICE_TITLE }, reference, methods };
}

function subjectOf({ pin, pins, aggressor, question: { quantity } }: Comparison): string {
  const against = quantity.startsWith('curve') ? `, against ${shortName(aggressor)}` : '';
  return `at ${shortName(receiverWords(pin, pins), 16)}${against}`;
}
