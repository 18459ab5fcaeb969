/** What an author does, beyond typing. */
import { findBuiltIn } from '../../../course/course';
import { InputError } from '../../../engine/circuit/problems';
import { EMPTY_CANVAS } from '../../../examples/examples';
import { writeLesson } from '../../../formats/lesson/file';
import type { Lesson } from '../../../formats/lesson/schema';
import { startingAt, unvariedStart } from '../../../service/lessons/authoring';
import type { Stage } from '../../../service/lessons/stage';
import { newId } from '../../state/keeping/places';
import { showProblem } from '../../state/messages';
import { useEnlarged } from '../../state/panels';
import { load, setPlayhead, useWorkspace } from '../../state/workspace';
import { useAuthoring } from '../place';
import { closeLesson } from '../play';
import { listDrafts, saveDraft, useDrafts } from './drafts';

/** A refusal is told to the author, and leaves the draft as it was. */
export function orRefuse(action: () => void): boolean {
  try {
    action();
    return true;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    showProblem(error.message);
    return false;
  }
}

export function showStage({ scenario, view, playhead }: Stage): void {
  useEnlarged.setState({ panel: null });
  load({ scenario, view });
  setPlayhead(playhead);
}

export function editDraft(draft: string, index = 0): void {
  const lesson = useDrafts.getState().lessons.get(draft);
  if (!lesson) return;
  const within = Math.min(index, lesson.steps.length - 1);
  useAuthoring.setState({ draft, index: within });
  if (!orRefuse(() => showStage(unvariedStart(lesson, within)))) closeLesson();
}

export function returnToDraft(): void {
  const { draft, index } = useAuthoring.getState();
  closeLesson();
  if (draft !== null) editDraft(draft, index);
}

function startDraft(lesson: Lesson): void {
  const key = `${Date.now().toString(36)}-${newId().slice(0, 6)}`;
  saveDraft(key, lesson);
  editDraft(key);
}

/** The id seeds each student's values, and names the assignment in a hand-in. */
const freshId = (): string => `lesson-${newId().slice(0, 10)}`;

/** Its first step is what is on the screen. */
export function writeNewLesson(): void {
  const start = (stage: Stage): void =>
    startDraft({
      id: freshId(),
      title: 'My lesson',
      steps: [{ title: 'First step', ...startingAt(stage), show: ['circuit', 'waveforms'], text: '' }],
    });
  try {
    start(useWorkspace.getState());
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    start({ ...EMPTY_CANVAS, playhead: null });
    showProblem(error.message);
  }
}

/** A teacher's own file keeps its id, so that work handed in for it can still be marked. */
export function editCopy(lesson: Lesson): void {
  const same = listDrafts().find((draft) => writeLesson(draft.lesson) === writeLesson(lesson));
  if (same) editDraft(same.key);
  else
    startDraft(
      findBuiltIn(lesson.id) === lesson ? { ...lesson, id: freshId(), title: `${lesson.title} (copy)` } : lesson,
    );
}
