import { ArrowLeft, ArrowRight, Camera, Eye, Share2, Trash2, Undo2, X } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { MAX_STEPS, type Lesson } from '../../../formats/lesson/schema';
import { withoutStep, withStepAdded, withStepsSwapped } from '../../../service/lessons/authoring';
import { faultsOf } from '../../../service/lessons/check';
import { studentCopy } from '../../../service/lessons/homework';
import { Button, IconButton } from '../../kit/controls/controls';
import { showProblem } from '../../state/messages';
import { useAuthoring } from '../place';
import { goTo } from '../play';
import type { Screen } from '../screen';
import { LessonDetails } from './LessonDetails';
import { ShareLesson } from './ShareLesson';
import { StepEditor } from './StepEditor';
import { capturedStep, editDraft, orRefuse } from './actions';
import { saveDraft, useDrafts } from './drafts';
import { describeFault } from './faults';
import { Problem } from './inputs';
import './editor.css';

export default function Editor({ screen }: { readonly screen: Screen }): ReactElement | null {
  const { draft, index: wanted } = useAuthoring();
  const lesson = useDrafts((state) => state.lessons.get(draft ?? ''));
  const unsaved = useDrafts((state) => state.unsaved);
  const [sharing, setSharing] = useState(false);
  const close = (): void => useAuthoring.setState({ draft: null });
  const isGone = !lesson;
  useEffect(() => (isGone ? useAuthoring.setState({ draft: null }) : undefined), [isGone]);
  if (!lesson || draft === null) return null;

  const index = Math.min(wanted, lesson.steps.length - 1);
  const change = (edit: (now: Lesson) => Lesson): void =>
    saveDraft(draft, edit(useDrafts.getState().lessons.get(draft) ?? lesson));
  const preview = (): void => {
    const [fault] = faultsOf(lesson);
    if (fault) showProblem(`${describeFault(fault)} Mend that first.`);
    else goTo({ lesson: studentCopy(lesson), student: '' }, index);
  };
  return (
    <>
      <section className="editor" aria-label="Lesson editor">
        <header className="lesson-bar">
          <h2>{unsaved === null ? 'Draft saved' : 'Not saved'}</h2>
          <Button icon={<Eye />} title="See it as a student" onClick={preview}>
            Preview
          </Button>
          <Button icon={<Share2 />} aria-label="Share the lesson" onClick={() => setSharing(true)}>
            Share
          </Button>
          <IconButton label="Close the editor" icon={<X />} onClick={close} />
        </header>
        <StepEditor lesson={lesson} index={index} change={change} screen={screen}>
          <Problem>{unsaved}</Problem>
          <LessonDetails key={draft} draft={draft} lesson={lesson} change={change} />
          <StepList key={`steps ${draft}`} draft={draft} lesson={lesson} index={index} />
        </StepEditor>
        {sharing && <ShareLesson draft={draft} lesson={lesson} onClose={() => setSharing(false)} />}
      </section>
      <screen.Views show={lesson.steps[index].show} editing />
    </>
  );
}

function StepList({
  draft,
  lesson,
  index,
}: {
  readonly draft: string;
  readonly lesson: Lesson;
  readonly index: number;
}): ReactElement {
  const { steps } = lesson;
  const [deleted, setDeleted] = useState<{ before: Lesson; after: Lesson; index: number } | null>(null);
  const rearrange = (edit: () => Lesson, to: number): boolean =>
    orRefuse(() => {
      saveDraft(draft, edit());
      editDraft(draft, to);
    });
  const capture = (): Lesson =>
    withStepAdded(lesson, index + 1, {
      ...capturedStep(`Step ${index + 2}`, steps[index].show),
      vary: steps[index].vary,
    });
  const remove = (): Lesson => {
    const after = withoutStep(lesson, index);
    setDeleted({ before: lesson, after, index });
    return after;
  };
  return (
    <nav className="editor-steps" aria-label="Steps">
      <div className="editor-row">
        {steps.map(({ title }, k) => (
          <Button
            key={k}
            title={title}
            aria-label={`Step ${k + 1}: ${title}`}
            aria-pressed={k === index}
            onClick={() => editDraft(draft, k)}
          >
            {k + 1}
          </Button>
        ))}
        <Button
          icon={<Camera />}
          title="Adds a step that starts from what is on screen"
          disabled={steps.length >= MAX_STEPS}
          onClick={() => rearrange(capture, index + 1)}
        >
          Capture a new step
        </Button>
      </div>
      <div className="editor-row">
        <h3>Step {index + 1}</h3>
        {deleted?.after === lesson && (
          <Button icon={<Undo2 />} onClick={() => rearrange(() => deleted.before, deleted.index)}>
            Bring it back
          </Button>
        )}
        <IconButton
          label="Move the step earlier"
          icon={<ArrowLeft />}
          disabled={index === 0}
          onClick={() => rearrange(() => withStepsSwapped(lesson, index - 1), index - 1)}
        />
        <IconButton
          label="Move the step later"
          icon={<ArrowRight />}
          disabled={index === steps.length - 1}
          onClick={() => rearrange(() => withStepsSwapped(lesson, index), index + 1)}
        />
        <IconButton
          label="Delete the step"
          icon={<Trash2 />}
          disabled={steps.length === 1}
          onClick={() => rearrange(remove, Math.max(0, index - 1))}
        />
      </div>
    </nav>
  );
}
