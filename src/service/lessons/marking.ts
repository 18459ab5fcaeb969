/** Marks a class's hand-ins. Each student's circuits are drawn again from their id, and the engine judges every answer. */
import { InputError, type Notice } from '../../engine/circuit/problems';
import { writeCsv } from '../../formats/csv/write';
import { readHandIn, type Answer, type HandIn } from '../../formats/lesson/hand-in';
import { MAX_HAND_INS, unpacked } from '../../formats/lesson/recognise';
import type { Lesson } from '../../formats/lesson/schema';
import { decodeFile, type RawFile } from '../../formats/text/decode';
import { clipped } from '../../formats/text/notices';
import { causeOf } from './check';
import { editionOf, taskOf } from './homework';
import { liveAt, type Ask } from './live';
import { revealed, startOf, studentKey, type Variant } from './script';
import { changed } from './stage';
import { isRight, rightChoice, rightNumber, typedNumber, verdictOn } from './tasks';

export interface Marks {
  readonly assignment: string;
  readonly outOf: number;
  readonly tasks: readonly { readonly step: number; readonly title: string; readonly points: number }[];
  /** By id. */
  readonly students: readonly StudentMarks[];
  /** Files that were not marked, and why. */
  readonly problems: readonly Notice[];
}

interface StudentMarks {
  readonly student: string;
  readonly file: string;
  readonly total: number;
  /** One for each task: null where there is no answer. */
  readonly points: readonly (number | null)[];
  /** One for each task: what was answered and what is right, or how a goal's work stands. */
  readonly reasons: readonly string[];
  /** What the teacher should look at. */
  readonly notes: readonly string[];
}

interface Received extends HandIn {
  readonly file: string;
}

const MAX_FILE_BYTES = 2 * 2 ** 20;

/** Whatever cannot be read is reported, and stops nothing. */
export function receive(files: readonly RawFile[]): { handIns: Received[]; problems: Notice[] } {
  if (files.length > MAX_HAND_INS) throw new InputError(`At most ${MAX_HAND_INS} hand-ins can be marked at once.`);
  const problems: Notice[] = [];
  const orReport = <Item>(work: () => Item[]): Item[] => {
    try {
      return work();
    } catch (error) {
      problems.push({ message: `${causeOf(error)} It is not marked.` });
      return [];
    }
  };
  const tooLarge = (file: string): unknown =>
    problems.push({ file, message: 'It is too large for a hand-in, and is not marked.' });
  const handIns = files
    .flatMap((file) => orReport(() => unpacked(file, tooLarge)))
    .flatMap((file) =>
      orReport(() => {
        const { handIn, notices } = readHandIn(decodeFile(file, MAX_FILE_BYTES));
        problems.push(...notices);
        return [{ ...handIn, file: file.name }];
      }),
    );
  return { handIns, problems };
}

export async function mark(
  lesson: Lesson,
  files: readonly RawFile[],
  ask: Ask,
  progress?: (done: number, of: number) => void,
): Promise<Marks> {
  if (lesson.withoutAnswers) {
    throw new InputError(
      'This is the students’ copy of the assignment, which has no answers. Mark with the teacher’s file.',
    );
  }
  if (!lesson.homework)
    throw new InputError(`“${clipped(lesson.title)}” is a lesson, not homework, so nothing is handed in for it.`);
  const tasks = lesson.steps.flatMap((step, index) =>
    taskOf(step) ? [{ step: index + 1, title: step.title, points: step.points ?? 1 }] : [],
  );
  const { handIns, problems } = receive(files);
  const byStudent = new Map<string, Received[]>();
  for (const handIn of handIns) {
    const key = studentKey(handIn.student);
    if (handIn.assignment === lesson.id) byStudent.set(key, [...(byStudent.get(key) ?? []), handIn]);
    else
      problems.push({
        file: handIn.file,
        message: `It is for another assignment, “${clipped(handIn.assignment)}”, and is not marked.`,
      });
  }
  const edition = editionOf(lesson);
  const students: StudentMarks[] = [];
  for (const [, own] of [...byStudent].sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }))) {
    progress?.(students.length, byStudent.size);
    const [latest, ...earlier] = own.toSorted((a, b) => (Date.parse(b.savedAt) || 0) - (Date.parse(a.savedAt) || 0));
    const { student, file, answers } = latest;
    const notes =
      latest.edition === edition ? [] : ['Answered on other circuits or tasks: the assignment has changed since.'];
    if (earlier.length > 0) notes.push(`Handed in ${own.length} times: the latest counts.`);
    for (const each of earlier) {
      problems.push({
        file: each.file,
        message: `${clipped(student)} handed in more than once. Only ${file} is marked.`,
      });
    }
    const points: (number | null)[] = [];
    const reasons: string[] = [];
    for (const task of tasks) {
      const answer = answers.find(({ step }) => step === task.step);
      const { right, reason } = await judged({ lesson, student }, task.step - 1, answer, ask).catch(
        (error: unknown) => {
          notes.push(`Step ${task.step}: ${causeOf(error)}`);
          return { right: false, reason: causeOf(error) };
        },
      );
      points.push(right === null ? null : right ? task.points : 0);
      reasons.push(reason);
    }
    students.push({ student, file, total: sum(points), points, reasons, notes });
  }
  return { assignment: lesson.title, outOf: sum(tasks.map(({ points }) => points)), tasks, students, problems };
}

function sum(points: readonly (number | null)[]): number {
  return Number(points.reduce<number>((total, each) => total + (each ?? 0), 0).toFixed(6));
}

/** `right` is null if there is no answer. */
async function judged(
  variant: Variant,
  index: number,
  answer: Answer | undefined,
  ask: Ask,
): Promise<{ right: boolean | null; reason: string }> {
  const { lesson } = variant;
  const step = lesson.steps[index];
  const { choice, number, work } = answer ?? {};
  const start = liveAt(startOf(variant, index), ask);
  const tried = liveAt(revealed(start, step), ask, start);
  if (step.predict && choice !== undefined) {
    const wanted = (await rightChoice(step.predict, lesson, tried)) + 1;
    return { right: choice === wanted, reason: `Picked choice ${choice}. The right one is ${wanted}.` };
  }
  if (step.question && number) {
    const { unit } = step.question;
    const [given, wanted] = [typedNumber(number, step.question), await rightNumber(step.question, lesson, tried)];
    const shown = (value: number): string => `${Number(value.toPrecision(4))} ${unit}`.trim();
    const reason = `Answered ${shown(given)}. The right answer is ${shown(wanted.value)}, give or take ${shown(wanted.within)}.`;
    return { right: isRight(given, wanted), reason };
  }
  if (step.goal && work) {
    const { met, note } = await verdictOn(step.goal, lesson, changed(start, work), start, ask);
    return {
      right: met,
      reason: `The goal is ${met ? 'met' : 'not met'}. ${note.replace(/\*\*|\{\{|\}\}|\[\[|\]\]/g, '')}`.trim(),
    };
  }
  return { right: null, reason: 'No answer.' };
}

/** One row a student, with the id first and the total second, which is what gradebooks map. */
export function marksCsv({ assignment, outOf, tasks, students }: Marks): string {
  return writeCsv([
    ['Student ID', assignment, 'Out of', ...tasks.map(({ step, title }) => `Step ${step}: ${title}`), 'Notes'],
    ...students.map(({ student, total, points, notes }) => [student, total, outOf, ...points, notes.join(' ')]),
  ]);
}
