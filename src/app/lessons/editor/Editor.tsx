import { ArrowLeft, ArrowRight, Camera, Eye, Share2, Trash2, Undo2, X } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { MAX_STEPS, type Lesson } from '../../../formats/lesson/schema';
import { stepAfter, withoutStep, withStepAdded, withStepsSwapped } from '../../../service/lessons/authoring';
import { faultsOf } from '../../../service/lessons/check';
import { studentCopy } from '../../../service/lessons/homework';
import { Button, IconButton } from '../../kit/controls/controls';
import { showProblem } from '../../state/messages';
import { useWorkspace } from '../../state/workspace';
import { useAuthoring } from '../place';
import { goTo } from '../play';
import type { Screen } from '../screen';
import { LessonDetails } from './LessonDetails';
import { ShareLesson } from './ShareLesson';
import { StepEditor } from './StepEditor';
import { editDraft, orRefuse } from './actions';
import { useDrafts } from './drafts';
import { describeFault } from './faults';
import { changeDraft, undoChange, useHistory } from './history';
import { Problem } from './inputs';
import './editor.css';

export default function Editor({ screen }: { readonly screen: Screen }): ReactElement | null {
  const { draft, index: wanted } = useAuthoring();
  const lesson = useDrafts((state) => state.lessons.get(draft ?? ''));
  const unsaved = useDrafts((state) => state.unsaved);
  const { past, undone } = useHistory();
  const [sharing, setSharing] = useState(false);
  const close = (): void => useAuthoring.setState({ draft: null });
  const isGone = !lesson;
  useEffect(() => (isGone ? useAuthoring.setState({ draft: null }) : undefined), [isGone]);
  if (!lesson || draft === null) return null;

  const index = Math.min(wanted, lesson.steps.length - 1);
  const change = (edit: (now: Lesson) => Lesson): void => changeDraft(draft, edit);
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
          <IconButton
            label="Take back the last change to the draft"
            icon={<Undo2 />}
            disabled={past.at(-1)?.after !== lesson}
            onClick={() => undoChange(draft)}
          />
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
          <LessonDetails key={`${draft} ${undone}`} draft={draft} lesson={lesson} change={change} />
          <StepList draft={draft} lesson={lesson} index={index} />
        </StepEditor>
        {sharing && <ShareLesson draft={draft} lesson={lesson} index={index} onClose={() => setSharing(false)} />}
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
  const rearrange = (edit: () => Lesson, to: number): boolean =>
    orRefuse(() => {
      changeDraft(draft, edit);
      editDraft(draft, to);
    });
  const capture = (): Lesson => withStepAdded(lesson, index + 1, stepAfter(lesson, index, useWorkspace.getState()));
  // The workspace stays, since it may hold a change that the step has not been given yet.
  const moveTo = (to: number): boolean =>
    orRefuse(() => {
      changeDraft(draft, () => withStepsSwapped(lesson, Math.min(index, to)));
      useAuthoring.setState({ index: to });
    });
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
        <IconButton
          label="Move the step earlier"
          icon={<ArrowLeft />}
          disabled={index === 0}
          onClick={() => moveTo(index - 1)}
        />
        <IconButton
          label="Move the step later"
          icon={<ArrowRight />}
          disabled={index === steps.length - 1}
          onClick={() => moveTo(index + 1)}
        />
        <IconButton
          label="Delete the step"
          icon={<Trash2 />}
          disabled={steps.length === 1}
          onClick={() => rearrange(() => withoutStep(lesson, index), Math.max(0, index - 1))}
        />
      </div>
    </nav>
  );
}
