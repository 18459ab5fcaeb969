import { useState, type ReactElement } from 'react';
import { MAX_ID_CHARACTERS } from '../../../formats/lesson/hand-in';
import type { Lesson } from '../../../formats/lesson/schema';
import { countOf } from '../../../formats/text/display';
import { taskOf } from '../../../service/lessons/homework';
import { Button } from '../../kit/controls/controls';
import { useWorkspace } from '../../state/workspace';
import { PLACE, useAuthoring } from '../place';
import { goTo, stepWithin } from '../play';

/** Homework starts by asking who it is for, since the id decides the circuits. */
export function StudentGate({ lesson }: { readonly lesson: Lesson }): ReactElement {
  // An author's preview starts as the first of the students that Share plays.
  const [id, setId] = useState(useAuthoring.getState().draft !== null && lesson.withoutAnswers ? 'student-1' : '');
  const index = useWorkspace((state) => stepWithin(lesson, state.view.choices[PLACE.step]));
  const tasks = lesson.steps.filter(taskOf);
  const points = tasks.reduce((sum, step) => sum + (step.points ?? 1), 0);
  return (
    <form
      className="lesson-body lesson-gate"
      onSubmit={(event) => {
        event.preventDefault();
        if (id.trim() !== '') goTo({ lesson, student: id.trim() }, index);
      }}
    >
      <h3>
        Homework: {countOf(tasks.length, 'task')}, {countOf(points, 'point')}
      </h3>
      {lesson.summary && <p>{lesson.summary}</p>}
      <p>
        Your circuits are drawn from your id, so give it exactly as your teacher knows it. The same id brings back the
        same circuits, and the answers that you gave in this browser.
      </p>
      <label>
        Student id
        <input
          className="text-input"
          required
          maxLength={MAX_ID_CHARACTERS}
          value={id}
          onChange={({ target }) => setId(target.value)}
        />
      </label>
      <Button type="submit" className="lesson-next">
        Start
      </Button>
      <p className="hint">Nothing is sent anywhere. At the end you download a small file, and hand that in.</p>
    </form>
  );
}
