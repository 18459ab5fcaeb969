import { CircleCheck, Download } from 'lucide-react';
import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { writeLesson } from '../../../formats/lesson/file';
import type { Lesson } from '../../../formats/lesson/schema';
import { linkTo } from '../../../formats/link/link';
import { countOf } from '../../../formats/text/display';
import { isAt, unvariedStart } from '../../../service/lessons/authoring';
import { faultsOf, type Fault } from '../../../service/lessons/check';
import { studentCopy, trials, type Trial } from '../../../service/lessons/homework';
import { finished, revealed } from '../../../service/lessons/script';
import { Copyable } from '../../kit/controls/Copyable';
import { Dialog } from '../../kit/controls/Dialog';
import { Button } from '../../kit/controls/controls';
import { download } from '../../state/download';
import { attempt } from '../../state/keeping/snapshot';
import { pageAddress } from '../../state/sharing/addresses';
import { Cancelled, EngineClient, messageOf } from '../../state/worker/client';
import { useWorkspace } from '../../state/workspace';
import { editDraft } from './actions';
import { adviceOn } from './advice';
import { describeFault } from './faults';

const FIRST_STUDENTS = 50;
const MORE_STUDENTS = 500;

interface Checked extends Trial {
  readonly done?: boolean;
  readonly problem?: string;
}

function useTrial(lesson: Lesson, count: number): Checked {
  const seen = useMemo(() => faultsOf(lesson).map((fault) => ({ ...fault, students: [] })), [lesson]);
  const [trial, setTrial] = useState<Checked>({ students: 0, faults: [] });
  useEffect(() => {
    if (seen.length > 0) return;
    const engine = new EngineClient();
    let left = false;
    const run = async (): Promise<void> => {
      for await (const each of trials(lesson, count, (scenario, name, ...args) =>
        engine.query(scenario, name, ...args),
      )) {
        if (left) return engine.cancel();
        setTrial(each);
      }
      setTrial((last) => ({ ...last, done: true }));
    };
    run().catch(
      (error: unknown) => error instanceof Cancelled || setTrial((last) => ({ ...last, problem: messageOf(error) })),
    );
    return () => {
      left = true;
      engine.cancel();
    };
  }, [lesson, count, seen]);
  return seen.length > 0 ? { students: 0, faults: seen, done: true } : trial;
}

/** A change on screen that the open step has not been given, and which students will therefore not see. */
function unkeptChange(lesson: Lesson, index: number): Fault[] {
  const step = lesson.steps[index];
  const isKept = attempt(() => {
    const start = unvariedStart(lesson, index);
    return [start, revealed(start, step), finished(start, step)].some((stage) => isAt(stage, useWorkspace.getState()));
  });
  const cause = 'The change on screen is not part of it yet. The bar under the editor can keep it.';
  return isKept === false ? [{ path: ['steps', index], cause }] : [];
}

/** Plays the lesson through before the author gives it out. */
export function ShareLesson({
  draft,
  lesson,
  index,
  onClose,
}: {
  readonly draft: string;
  readonly lesson: Lesson;
  /** The step that is open. */
  readonly index: number;
  readonly onClose: () => void;
}): ReactElement {
  const [count, setCount] = useState(FIRST_STUDENTS);
  const { students, faults, done, problem } = useTrial(lesson, count);
  const given = useMemo(() => writeLesson(studentCopy(lesson)), [lesson]);
  const fragment = useMemo(() => linkTo(given), [given]);
  const advice = useMemo(() => [...unkeptChange(lesson, index), ...adviceOn(lesson)], [lesson, index]);
  const goToFault = ({ path: [list, at] }: Fault): void => {
    if (list === 'steps' && at !== index) editDraft(draft, Number(at));
    onClose();
  };
  const opens = students > 0 || faults.length === 0;
  const who = students > 1 ? ` as ${students} different students` : '';
  const outcome =
    faults.length > 0
      ? `${countOf(faults.length, 'fault')} found${who && ` when played${who}`}:`
      : `Played through${who}: every task has an answer, and every solution works.`;
  return (
    <Dialog title={`Share “${lesson.title}”`} onClose={onClose}>
      <div className="share">
        <div className="editor-check" data-passed={done && faults.length === 0}>
          <p role="status">
            {done && faults.length === 0 && <CircleCheck aria-hidden />}{' '}
            {problem ?? (done ? outcome : `Playing it through${who}…`)}
          </p>
          {faults.map((fault) => (
            <button
              key={fault.path.join()}
              type="button"
              className="plain-button editor-problem"
              onClick={() => goToFault(fault)}
            >
              {describeFault(fault)}
              {students > 1 &&
                ` This befalls ${fault.students.length} of ${students}, such as the id ${fault.students[0]}.`}
            </button>
          ))}
          {advice.map((each) => (
            <button
              key={each.path.join()}
              type="button"
              className="plain-button editor-todo"
              onClick={() => goToFault(each)}
            >
              {describeFault(each)}
            </button>
          ))}
          {done && students === FIRST_STUDENTS && (
            <Button onClick={() => setCount(MORE_STUDENTS)}>Try {MORE_STUDENTS} students</Button>
          )}
        </div>
        {opens && fragment === null && (
          <p>This lesson is too large for a link. Send it as a file, which students drop on the page.</p>
        )}
        {opens && fragment !== null && (
          <Copyable label="Link for students" action="Copy link" text={pageAddress(fragment)}>
            <p>
              The link holds the whole {lesson.homework ? 'assignment, without its answers' : 'lesson'}. Nothing is
              uploaded, so after an edit give out the new link.
            </p>
          </Copyable>
        )}
        {lesson.homework && (
          <p>Keep the teacher’s file. To mark, drop it on the page with the files that students hand in.</p>
        )}
        <div className="editor-row">
          <Button
            icon={<Download />}
            onClick={() =>
              download(`${lesson.title}${lesson.homework ? ' with answers' : ''}`, 'lesson.json', writeLesson(lesson))
            }
          >
            {lesson.homework ? 'Teacher’s file, with answers' : 'Download the file'}
          </Button>
          {lesson.homework && opens && (
            <Button icon={<Download />} onClick={() => download(lesson.title, 'lesson.json', given)}>
              Students’ file
            </Button>
          )}
        </div>
      </div>
    </Dialog>
  );
}
