import { Check, CircleCheck, Target, X } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement, type ReactNode, type RefObject } from 'react';
import type { Question } from '../../formats/lesson/schema';
import { Button } from '../kit/controls/controls';
import { Phrase, Prose } from './Prose';
import { numberOrFault, type Progress } from './progress';
import type { Reading } from './useReading';

/** On a small screen an explanation would appear below the fold. */
function useScrolledTo(explained: boolean): RefObject<HTMLDivElement | null> {
  const card = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (explained) card.current?.scrollIntoView({ block: 'nearest' });
  }, [explained]);
  return card;
}

export function PredictionCard({
  reading,
  guess,
  onGuess,
}: Progress & { readonly onGuess: (guess: number) => void }): ReactElement {
  const told = guess === null ? undefined : reading.prediction;
  const card = useScrolledTo(told !== undefined);
  const outcomeOf = (choice: number): string | undefined =>
    !told ? undefined : choice === told.right ? 'right' : choice === guess ? 'wrong' : 'other';
  const praise = guess === told?.right ? '**Right.** ' : guess === -1 ? '' : '**Not quite.** ';
  return (
    <div ref={card} className="lesson-card" role="group" aria-label="Prediction">
      <h4>Predict first</h4>
      {reading.choices.map((choice, k) => (
        <button
          key={k}
          type="button"
          className="lesson-choice"
          data-outcome={outcomeOf(k)}
          aria-pressed={k === guess}
          aria-disabled={guess !== null}
          onClick={() => guess === null && onGuess(k)}
        >
          <span>
            <Phrase text={choice} />
          </span>
          {outcomeOf(k) === 'right' && <Check role="img" aria-label="The right answer" />}
          {outcomeOf(k) === 'wrong' && <X role="img" aria-label="A wrong answer" />}
        </button>
      ))}
      <div role="status">
        {told ? <Prose text={praise + told.why} /> : guess !== null && !reading.problem && <p>Trying it out…</p>}
      </div>
    </div>
  );
}

interface NumberFormProps {
  readonly question: Question;
  readonly initial: string;
  readonly action: string;
  readonly onAnswer: (typed: string) => void;
  /** Also hears of an answer that is left without pressing the button. */
  readonly onLeave?: (typed: string) => void;
}

export function NumberForm({ question, initial, action, onAnswer, onLeave }: NumberFormProps): ReactElement {
  const [typed, setTyped] = useState(initial);
  const [fault, setFault] = useState<string | null>(null);
  const submit = (to: (typed: string) => void): void => {
    const number = numberOrFault(typed, question);
    setFault(typeof number === 'string' ? number : null);
    if (typeof number === 'number') to(typed.trim());
  };
  return (
    <form
      className="lesson-number"
      onSubmit={(event) => {
        event.preventDefault();
        submit(onAnswer);
      }}
    >
      <input
        className="text-input"
        aria-label={question.unit ? `Your answer in ${question.unit}` : 'Your answer'}
        aria-invalid={fault !== null}
        autoComplete="off"
        maxLength={40}
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
        onBlur={() => onLeave && typed.trim() !== '' && submit(onLeave)}
      />
      <span>{question.unit}</span>
      <Button type="submit">{action}</Button>
      {fault !== null && <p role="alert">{fault}</p>}
    </form>
  );
}

interface QuestionProps extends Progress {
  readonly question: Question;
  readonly onAnswer: (typed: string) => void;
}

export function QuestionCard({ question, reading, typed, outcome, waiting, onAnswer }: QuestionProps): ReactElement {
  const told = waiting ? undefined : reading.question;
  const card = useScrolledTo(told !== undefined);
  const answer =
    told && `${Number(told.right.value.toPrecision(4))} ${question.unit}`.trim().replace('-', '−').replace(' %', '%');
  return (
    <div ref={card} className="lesson-card" role="group" aria-label="Question" data-met={outcome === 'right'}>
      <header>
        <h4>Work it out</h4>
        {waiting && <Button onClick={() => onAnswer('')}>Show me</Button>}
      </header>
      {waiting && <NumberForm question={question} initial={typed ?? ''} action="Check" onAnswer={onAnswer} />}
      <div role="status">
        {typed !== null && !reading.question && !reading.problem && <p>Working it out…</p>}
        {(outcome === 'high' || outcome === 'low') && (
          <p className="lesson-note">
            {typed} is too {outcome}. Try again.
          </p>
        )}
        {told && <Prose text={`**${outcome === 'right' ? 'Right:' : 'It is'} ${answer}.** ${told.why}`} />}
      </div>
    </div>
  );
}

interface GoalProps {
  readonly reading: Reading;
  readonly onShow?: () => void;
  readonly children: ReactNode;
}

export function GoalCard({ reading: { goal, verdict }, onShow, children }: GoalProps): ReactElement {
  const met = verdict?.met;
  return (
    <div className="lesson-card" role="group" aria-label="Exercise" data-met={met}>
      <header>
        {/* Only the outcome is announced: the note changes with every step of a drag. */}
        <h4 aria-live="polite">
          {met ? <CircleCheck aria-hidden /> : <Target aria-hidden />}
          {met ? 'Done' : 'Your turn'}
        </h4>
        {onShow && <Button onClick={onShow}>Show me</Button>}
      </header>
      <Prose text={goal} />
      {children}
      <p className="lesson-note">
        <Phrase text={verdict?.note ?? ''} />
      </p>
    </div>
  );
}
