/** Drives the workspace from a lesson. */
import { findBuiltIn } from '../../course/course';
import { writeLesson } from '../../formats/lesson/file';
import type { Lesson } from '../../formats/lesson/schema';
import type { Choice, View } from '../../formats/scenario/scenario';
import { openLesson } from '../../service/lessons/check';
import { carriesOn, taskOf } from '../../service/lessons/homework';
import { liveAt } from '../../service/lessons/live';
import { revealed, startOf, type Variant } from '../../service/lessons/script';
import { solvedFrom } from '../../service/lessons/solution';
import { changed, type Stage } from '../../service/lessons/stage';
import { showProblem } from '../state/messages';
import { useEnlarged } from '../state/panels';
import { messageOf } from '../state/worker/client';
import { load, select, setPlayhead, setView, useLoadCount, useWorkspace } from '../state/workspace';
import { answersOf } from './homework/answers';
import { PLACE } from './place';
import { askWorker } from './useReading';

type Choices = View['choices'];

const sources = new WeakMap<Lesson, string>();
let lastRead: Lesson | undefined;

function sourceOf(lesson: Lesson): string {
  const source = sources.get(lesson) ?? JSON.stringify(JSON.parse(writeLesson(lesson)));
  sources.set(lesson, source);
  return source;
}

/** The lesson that a view's place names, or why there is none. A link may hold anything there. */
export function lessonAt(id: string, source: Choice | undefined): Lesson | string {
  if (typeof source !== 'string') return findBuiltIn(id) ?? `There is no lesson “${id}” in this version.`;
  if (lastRead && sources.get(lastRead) === source) return lastRead;
  try {
    lastRead = openLesson({ name: 'The lesson', text: source }).lesson;
  } catch (error) {
    return messageOf(error);
  }
  sources.set(lastRead, source);
  return lastRead;
}

/** A link may name a step that the lesson lacks. */
export function stepWithin({ steps }: Lesson, step: Choice | undefined): number {
  return typeof step === 'number' && Number.isInteger(step) ? Math.max(0, Math.min(steps.length - 1, step)) : 0;
}

/** Steps count from 1 in an address. */
export function openBuiltIn(id: string, step: number): boolean {
  const lesson = findBuiltIn(id);
  if (lesson) goTo({ lesson, student: '' }, stepWithin(lesson, step - 1));
  else showProblem(`There is no lesson "${id}". Choose one from the Lessons menu.`);
  return lesson !== undefined;
}

function withoutPlace(choices: Choices): Choices {
  return Object.fromEntries(Object.entries(choices).filter(([key]) => !key.startsWith('lesson.')));
}

function placeOf({ lesson, student }: Variant, index: number): Choices {
  return {
    [PLACE.id]: lesson.id,
    [PLACE.step]: index,
    ...(findBuiltIn(lesson.id) !== lesson && { [PLACE.source]: sourceOf(lesson) }),
    ...(student !== '' && { [PLACE.student]: student }),
  };
}

/** In homework, with what the student has done there so far. */
function resumed(variant: Variant, index: number): Stage {
  const start = startOf(variant, index);
  const work = variant.lesson.homework ? answersOf(variant).find(({ step }) => step === index + 1)?.work : undefined;
  return changed(start, work);
}

export function goTo(variant: Variant, index: number, stage?: Stage): void {
  try {
    const { scenario, view, playhead } = stage ?? resumed(variant, index);
    useEnlarged.setState({ panel: null });
    load({ scenario, view: { ...view, choices: { ...withoutPlace(view.choices), ...placeOf(variant, index) } } });
    setPlayhead(playhead);
    const wire = variant.lesson.steps[index].select;
    if (wire !== undefined) select([wire]);
  } catch (error) {
    if (!(error instanceof Error) || error.name !== 'InputError') throw error;
    showProblem(`Step ${index + 1} cannot be set up. ${error.message}`);
  }
}

/** A step that only explains goes on from the student's own solution. A task is written for one circuit, so it starts from the lesson's. */
export function goOn(variant: Variant, index: number, solved: boolean): void {
  const next = variant.lesson.steps[index + 1];
  const explains = carriesOn(next) && !next.set && !next.vary && !taskOf(next);
  goTo(variant, index + 1, solved && explains ? useWorkspace.getState() : undefined);
}

/** As an edit, so that the plots keep their axes and the change can be seen. */
function show({ scenario, view, playhead }: Stage, answer: Choices = {}): void {
  const now = useWorkspace.getState().view;
  const place = Object.entries(now.choices).filter(([key]) => key.startsWith('lesson.'));
  const choices = { ...view.choices, ...Object.fromEntries(place), ...answer };
  useWorkspace.setState({ scenario, view: { ...view, tabs: { ...view.tabs, ...now.tabs }, choices }, playhead });
}

export function guessAt(variant: Variant, index: number, guess: number): void {
  show(revealed(startOf(variant, index), variant.lesson.steps[index]), { [PLACE.guess]: guess });
}

export function showSolution(variant: Variant, index: number): void {
  const step = variant.lesson.steps[index];
  const loads = useLoadCount.getState();
  if (!step.goal) return;
  solvedFrom(liveAt(revealed(startOf(variant, index), step), askWorker), step.goal, variant.lesson).then(
    (stage) => loads === useLoadCount.getState() && show(stage),
    (error: unknown) => showProblem(messageOf(error)),
  );
}

/** The circuit stays, to be explored further. */
export function closeLesson(): void {
  useEnlarged.setState({ panel: null });
  setView({ choices: withoutPlace(useWorkspace.getState().view.choices) });
}
