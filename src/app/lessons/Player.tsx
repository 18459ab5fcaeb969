import { ArrowLeft, ArrowRight, Pencil, X } from 'lucide-react';
import { useEffect, useMemo, type ReactElement, type ReactNode } from 'react';
import { findBuiltIn, LESSONS } from '../../course/course';
import type { Lesson } from '../../formats/lesson/schema';
import { mayChange } from '../../service/lessons/limits';
import type { Variant } from '../../service/lessons/script';
import { EmptyState } from '../kit/controls/Panel';
import { Button, IconButton } from '../kit/controls/controls';
import { setChoice } from '../state/choices';
import { useLoadCount, useLocks, useWorkspace } from '../state/workspace';
import { StepBody } from './StepBody';
import { editCopy, returnToDraft } from './editor/actions';
import { HandInButton } from './homework/HandIn';
import { StudentGate } from './homework/StudentGate';
import { setAnswer, useAnswers, useKeptWork } from './homework/answers';
import { PLACE, useAuthoring } from './place';
import { closeLesson, goOn, goTo, guessAt, lessonAt, showSolution, stepWithin } from './play';
import { useProgress } from './progress';
import type { Screen } from './screen';
import { useClicker } from './useClicker';
import './player.css';

export function Player({ id, screen }: { readonly id: string; readonly screen: Screen }): ReactElement {
  const source = useWorkspace((state) => state.view.choices[PLACE.source]);
  const student = useWorkspace((state) => state.view.choices[PLACE.student]);
  const found = lessonAt(id, source);
  const lesson = typeof found === 'string' ? undefined : found;
  const variant = useMemo(
    () => lesson && { lesson, student: typeof student === 'string' ? student : '' },
    [lesson, student],
  );
  if (variant && (variant.student !== '' || !variant.lesson.homework))
    return <Playing variant={variant} screen={screen} />;
  return (
    <Dock lesson={lesson}>
      {lesson ? <StudentGate lesson={lesson} /> : <EmptyState>{typeof found === 'string' && found}</EmptyState>}
    </Dock>
  );
}

function Dock({ lesson, children }: { readonly lesson?: Lesson; readonly children: ReactNode }): ReactElement {
  const previewing = useAuthoring((state) => state.draft !== null) && lesson !== findBuiltIn(lesson?.id ?? '');
  const started = useWorkspace((state) => PLACE.student in state.view.choices);
  return (
    <section className="lesson" aria-label="Lesson">
      <header className="lesson-bar">
        <h2>{lesson?.title ?? 'Lesson'}</h2>
        {previewing ? (
          <Button icon={<Pencil />} onClick={returnToDraft}>
            Back to editing
          </Button>
        ) : (
          <>
            {lesson && !lesson.withoutAnswers && !(lesson.homework && started) && (
              <IconButton label="Copy and edit" icon={<Pencil />} onClick={() => editCopy(lesson)} />
            )}
            <IconButton label="Close the lesson" icon={<X />} onClick={closeLesson} />
          </>
        )}
      </header>
      {children}
    </section>
  );
}

function Playing({ variant, screen: { Views } }: { readonly variant: Variant; readonly screen: Screen }): ReactElement {
  const { lesson } = variant;
  const index = useWorkspace((state) => stepWithin(lesson, state.view.choices[PLACE.step]));
  const step = lesson.steps[index];
  const progress = useProgress(variant, index);
  const { waiting, reading } = progress;
  const loads = useLoadCount();
  useKeptWork(variant, index);

  const victim = !step.goal || !mayChange(step.goal, 'view.victim');
  const refusal = lesson.homework
    ? 'This question is about the circuit as it is.'
    : 'Answer first. Then you can try it.';
  const edits = waiting ? refusal : null;
  useEffect(() => {
    useLocks.setState({ victim, edits });
    return () => useLocks.setState({ victim: false, edits: null });
  }, [victim, edits]);

  const last = index === lesson.steps.length - 1;
  const following = LESSONS.includes(lesson) ? LESSONS.at(LESSONS.indexOf(lesson) + 1) : undefined;
  const finish = (): void => (useAuthoring.getState().draft === null ? closeLesson() : returnToDraft());
  const solved = reading.verdict?.met ?? false;
  const next = (): void =>
    !last ? goOn(variant, index, solved) : following ? goTo({ lesson: following, student: '' }, 0) : finish();
  const back = (): void => (index > 0 ? goTo(variant, index - 1) : undefined);
  const reset = (): void => {
    if (lesson.homework && step.goal) setAnswer(variant, index, null);
    goTo(variant, index);
  };
  useClicker(back, () => {
    if (lesson.homework) return last ? undefined : next();
    if (waiting === 'prediction') return guessAt(variant, index, -1);
    if (waiting === 'question') return setChoice(PLACE.typed, '');
    if (step.goal?.solution && reading.verdict && !solved) return showSolution(variant, index);
    return last && !following ? undefined : next();
  });

  return (
    <>
      <Dock lesson={lesson}>
        <Steps variant={variant} index={index} />
        <StepBody key={loads} variant={variant} index={index} progress={progress} />
        <footer className="lesson-footer">
          {last && following && <p className="hint">Up next: {following.title}</p>}
          <Button icon={<ArrowLeft />} disabled={index === 0} onClick={back}>
            Back
          </Button>
          <Button className="quiet" onClick={reset}>
            Reset step
          </Button>
          {last && lesson.homework ? (
            <HandInButton variant={variant} />
          ) : (
            <Button className="lesson-next" onClick={next}>
              {!last ? 'Next' : following ? 'Next lesson' : 'Finish'}
              <ArrowRight aria-hidden />
            </Button>
          )}
        </footer>
      </Dock>
      <Views
        show={step.show}
        given={waiting ? (step.given ?? ['circuit']) : undefined}
        neverRevealed={lesson.homework}
        drawing={step.goal?.mayChange.some((path) => path === 'shields' || path === 'wires')}
      />
    </>
  );
}

function Steps({ variant, index }: { readonly variant: Variant; readonly index: number }): ReactElement {
  const { steps, homework } = variant.lesson;
  const answers = useAnswers(variant);
  return (
    <nav className="lesson-progress" aria-label="Steps">
      {steps.map(({ title }, k) => (
        <button
          key={k}
          type="button"
          title={title}
          aria-label={`Step ${k + 1}: ${title}`}
          aria-current={k === index ? 'step' : undefined}
          data-reached={homework ? k === index || answers.some(({ step }) => step === k + 1) : k <= index}
          onClick={() => goTo(variant, k)}
        />
      ))}
      <span className="hint">
        {index + 1} of {steps.length}
      </span>
    </nav>
  );
}
