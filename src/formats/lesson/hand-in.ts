/** What a student hands in: their answers and their changes to each circuit. It holds no marks. */
import * as z from 'zod/mini';
import type { Notice } from '../../engine/circuit/problems';
import { layOut } from '../scenario/file';
import type { SourceFile } from '../scenario/scenario';
import { readWithinLimit } from './file';
import { MAX_STEPS } from './schema';

const FORMAT = 'crosstalk-explorer-hand-in';
const VERSION = 1;
export const MAX_ID_CHARACTERS = 100;

const answer = z.object({
  /** Steps and choices count from 1. */
  step: z.int().check(z.gte(1)),
  choice: z.optional(z.int().check(z.gte(1))),
  /** As it was typed. */
  number: z.optional(z.string()),
  /** The change from the goal's start. */
  work: z.optional(z.record(z.string(), z.unknown())),
});

const handInFile = z.object({
  format: z.literal(FORMAT),
  version: z.literal(VERSION),
  assignment: z.string(),
  /** Of the circuits and tasks that the student saw. */
  edition: z.string(),
  student: z.string().check(z.trim(), z.minLength(1), z.maxLength(MAX_ID_CHARACTERS)),
  /** By the student's own clock. */
  savedAt: z.string(),
  answers: z.array(answer).check(z.maxLength(MAX_STEPS)),
});

export type Answer = z.infer<typeof answer>;
export type HandIn = Omit<z.infer<typeof handInFile>, 'format' | 'version'>;

export function writeHandIn(handIn: HandIn): string {
  return `${layOut({ format: FORMAT, version: VERSION, ...handIn }, '')}\n`;
}

export function readHandIn(file: SourceFile): { handIn: HandIn; notices: Notice[] } {
  const { data, notices } = readWithinLimit(file, handInFile, 'a hand-in', FORMAT, VERSION);
  const { assignment, edition, student, savedAt, answers } = data;
  return { handIn: { assignment, edition, student, savedAt, answers }, notices };
}
