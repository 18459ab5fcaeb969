/** Finds the assignment that a pile of hand-ins answers, and marks them. */
import { ASSIGNMENTS } from '../../../course/course';
import { describe, InputError } from '../../../engine/circuit/problems';
import { teachingKind } from '../../../formats/lesson/recognise';
import type { Lesson } from '../../../formats/lesson/schema';
import { decodeFile, type RawFile } from '../../../formats/text/decode';
import { clipped } from '../../../formats/text/notices';
import { openLesson } from '../../../service/lessons/check';
import { editionOf } from '../../../service/lessons/homework';
import type { Ask } from '../../../service/lessons/live';
import { mark, receive, type Marks } from '../../../service/lessons/marking';
import { listDrafts } from '../editor/drafts';

export async function markFiles(
  files: readonly RawFile[],
  ask: Ask,
  progress: (done: number, of: number) => void,
): Promise<Marks> {
  const lessons = files.filter((file) => teachingKind(file) === 'lesson');
  const handIns = files.filter((file) => !lessons.includes(file));
  const given = lessons.at(-1);
  const { lesson, notices } = given ? openLesson(decodeFile(given)) : { lesson: knownAssignment(handIns), notices: [] };
  const marks = await mark(lesson, handIns, ask, progress);
  return { ...marks, problems: [...notices, ...marks.problems] };
}

/** The one that most of them answer, among this browser's drafts and the built-in ones. */
function knownAssignment(files: readonly RawFile[]): Lesson {
  const { handIns, problems } = receive(files);
  if (handIns.length === 0)
    throw new InputError(`There is no hand-in to mark. ${problems.slice(0, 3).map(describe).join(' ')}`);
  const counts = new Map<string, number>();
  for (const { assignment } of handIns) counts.set(assignment, (counts.get(assignment) ?? 0) + 1);
  const [[id]] = [...counts].sort(([, a], [, b]) => b - a);
  const known = [...listDrafts().map(({ lesson }) => lesson), ...ASSIGNMENTS].filter((lesson) => lesson.id === id);
  const isAnswered = (lesson: Lesson): boolean => handIns.some(({ edition }) => edition === editionOf(lesson));
  const lesson = known.length > 1 ? (known.find(isAnswered) ?? known[0]) : known.at(0);
  if (lesson) return lesson;
  throw new InputError(
    `These answer the assignment “${clipped(id)}”, which this browser does not have. Add your file of it.`,
  );
}
