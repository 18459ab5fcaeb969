import { useCallback, useEffect, useMemo, type ReactElement, type ReactNode } from 'react';
import type { Lesson, Step } from '../../../formats/lesson/schema';
import { unvariedStart, withStep } from '../../../service/lessons/authoring';
import { faultsInPlay, faultsOf } from '../../../service/lessons/check';
import { fieldsOf } from '../../../service/lessons/fields';
import { mayChange } from '../../../service/lessons/limits';
import { liveAt } from '../../../service/lessons/live';
import { attempt } from '../../state/keeping/snapshot';
import { useEnlarged } from '../../state/panels';
import { useResults } from '../../state/results';
import { useLocks, useWorkspace } from '../../state/workspace';
import type { Screen } from '../screen';
import { askWorker } from '../useReading';
import { CaptureBar } from './CaptureBar';
import { TaskForms } from './TaskForms';
import { VaryForm } from './VaryForm';
import { orRefuse } from './actions';
import { EditingContext, useEditing, useFault, useWorked, type Editing } from './context';
import { Chips, LineField, Problem, TextField } from './inputs';
import { fieldOptions } from './paths';

interface StepEditorProps {
  readonly lesson: Lesson;
  readonly index: number;
  readonly change: (edit: (lesson: Lesson) => Lesson) => void;
  readonly screen: Screen;
  /** Comes above the step's own fields, and scrolls with them. */
  readonly children: ReactNode;
}

export function StepEditor({ lesson, index, change, screen, children }: StepEditorProps): ReactElement {
  const step = lesson.steps[index];
  const scenario = useWorkspace((state) => state.scenario);
  const view = useWorkspace((state) => state.view);
  const playhead = useWorkspace((state) => state.playhead);
  const start = useMemo(() => attempt(() => unvariedStart(lesson, index)), [lesson, index]);
  const startLive = useMemo(() => (start ? liveAt(start, askWorker) : undefined), [start]);
  const live = useMemo(
    () => liveAt({ scenario, view, playhead }, askWorker, startLive),
    [scenario, view, playhead, startLive],
  );
  const fields = useMemo(() => (start ? fieldsOf(start.scenario) : []), [start]);
  const seen = useMemo(() => faultsOf(lesson), [lesson]);
  const played = useWorked(useCallback(() => faultsInPlay({ lesson, student: '' }, index, askWorker), [lesson, index]));

  // A goal is solved as a student would solve it, whose clicks do not change the victim.
  const victim = step.goal !== undefined && !mayChange(step.goal, 'view.victim');
  useEffect(() => {
    useLocks.setState({ victim });
    return () => useLocks.setState({ victim: false });
  }, [victim]);

  const update: Editing['update'] = (given) =>
    orRefuse(() =>
      change((now) => withStep(now, index, typeof given === 'function' ? given(now.steps[index]) : given)),
    );
  const editing = { lesson, index, step, update, live, fields, faults: [...seen, ...(played.result ?? [])] };
  return (
    <EditingContext value={editing}>
      <div className="lesson-body editor-body">
        {children}
        <StepFields key={index} screen={screen} />
      </div>
      <CaptureBar start={start} change={change} />
    </EditingContext>
  );
}

function StepFields({ screen }: { readonly screen: Screen }): ReactElement {
  const { lesson, step, update, fields, faults, index } = useEditing();
  const { show, given = ['circuit'], controls = [] } = step;
  // What can be shown follows the results too.
  useResults((state) => state.exploration?.victim?.name);
  const showable = screen.showable();
  const options = showable.map(({ id, title, panel }) => ({
    value: id,
    label: title,
    group: panel ? 'Views' : 'Parts of the inspector',
  }));
  const panelOf = (id: string): string => showable.find((each) => each.id === id)?.panel ?? id;
  const showing = (ids: readonly string[]): Partial<Step> => ({
    show: ids.filter((id, k) => !ids.slice(k + 1).some((later) => panelOf(later) === panelOf(id))),
  });

  // The search and the Views menu enlarge a view that is not on screen. For an author that means "show it".
  useEffect(() =>
    useEnlarged.subscribe(({ panel }) => {
      const id = panel && (useWorkspace.getState().view.tabs[panel] ?? panel);
      if (id === null || show.includes(id)) return;
      useEnlarged.setState({ panel: null });
      update(showing([...show, id]));
    }),
  );

  const controlsFault = useFault('controls');
  const setUp = faults.find(({ path }) => path[1] === index && /^(|set|scenario|example)$/.test(path.slice(2).join()));
  return (
    <>
      <LineField label="Step title" value={step.title} onChange={(title) => update({ title })} />
      <Problem>{setUp?.cause}</Problem>
      <Chips
        label="On screen"
        prompt="Add a view"
        chosen={show}
        options={options}
        onChange={(ids) => update(showing(ids))}
      />
      <TextField
        label="Text"
        value={step.text}
        placeholder="What the student reads, and any question"
        onChange={(text) => update({ text })}
      />
      {lesson.homework && <VaryForm />}
      <TaskForms />
      {(step.predict ?? step.question) && (
        <Chips
          label={
            lesson.homework
              ? 'In sight while answering; the rest is left out'
              : 'In sight before the answer; the rest is covered'
          }
          prompt="Add"
          chosen={given.filter((id) => show.includes(id))}
          options={options.filter(({ value }) => show.includes(value))}
          onChange={(ids) => update({ given: ids })}
        />
      )}
      {!step.goal && !lesson.homework && (
        <Chips
          label="Values to play with, beside the text"
          prompt="Add"
          chosen={controls}
          options={fieldOptions(fields)}
          fault={controlsFault}
          onChange={(paths) => update({ controls: paths })}
        />
      )}
    </>
  );
}
