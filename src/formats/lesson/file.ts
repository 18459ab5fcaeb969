/** Lessons as versioned JSON that a person can read and write. */
import type * as z from 'zod/mini';
import { InputError, type Notice } from '../../engine/circuit/problems';
import { layOut, readVersioned } from '../scenario/file';
import type { SourceFile } from '../scenario/scenario';
import { LESSON_FORMAT, LESSON_VERSION, lessonFile, type Lesson } from './schema';

export const MAX_LESSON_CHARACTERS = 1_000_000;
const PROSE = new Set(['text', 'why', 'note', 'otherwise']);

export function writeLesson(lesson: Lesson): string {
  const byParagraph = (key: string, value: unknown): unknown =>
    PROSE.has(key) && typeof value === 'string' && value.includes('\n\n') ? value.split('\n\n') : value;
  const { steps, ...head } = lesson;
  const json = JSON.stringify({ format: LESSON_FORMAT, version: LESSON_VERSION, ...head, steps }, byParagraph);
  return `${layOut(JSON.parse(json), '')}\n`;
}

/** Checks its keys and their types. `openLesson` checks what they say. */
export function readLesson(file: SourceFile): { lesson: Lesson; notices: Notice[] } {
  const { data, notices } = readWithinLimit(file, lessonFile, 'a lesson', LESSON_FORMAT, LESSON_VERSION);
  const { id, title, summary, homework, withoutAnswers, papers, values, steps } = data;
  return { lesson: { id, title, summary, homework, withoutAnswers, papers, values, steps }, notices };
}

/** Lessons and hand-ins share one limit on their size. */
export function readWithinLimit<Data extends object>(
  file: SourceFile,
  schema: z.ZodMiniType<Data>,
  what: string,
  format: string,
  version: number,
): { data: Data; notices: Notice[] } {
  if (file.text.length > MAX_LESSON_CHARACTERS) {
    throw new InputError(`The file is over the limit of 1 MB for ${what}.`, { file: file.name });
  }
  return readVersioned(file, schema, what, format, version);
}
