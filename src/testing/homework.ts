/** A small assignment, and a student who does it by hand. */
import { readFileSync } from 'node:fs';
import { readLesson } from '../formats/lesson/file';
import { writeHandIn, type Answer, type HandIn } from '../formats/lesson/hand-in';
import { fieldsOf } from '../service/lessons/fields';
import { editionOf } from '../service/lessons/homework';
import { startOf } from '../service/lessons/script';

export const HOMEWORK_TEXT = readFileSync(
  new URL('../formats/lesson/fixtures/v1-homework.json', import.meta.url),
  'utf8',
);
export const HOMEWORK = readLesson({ name: 'homework.json', text: HOMEWORK_TEXT }).lesson;

export function resistanceOf(student: string): number {
  const fields = fieldsOf(startOf({ lesson: HOMEWORK, student }, 0).scenario);
  return fields.find(({ path }) => path === 'wires.v.driver.resistanceOhm')?.value ?? NaN;
}

/** From the closed form for a step into 20 fF, with no help from the engine. */
export function rightAnswers(student: string): Answer[] {
  const ohms = resistanceOf(student);
  const delayPs = (Math.LN2 * ohms * 20) / 1000;
  return [
    { step: 1, number: delayPs.toFixed(1) },
    { step: 2, choice: delayPs > 70 ? 1 : 2 },
    { step: 3, work: { wires: { v: { driver: { resistanceOhm: 0.45 * ohms } } } } },
  ];
}

export function handIn(student: string, fields: Partial<HandIn> = {}): string {
  const [assignment, edition, savedAt] = [HOMEWORK.id, editionOf(HOMEWORK), '2026-03-02T10:00:00.000Z'];
  return writeHandIn({ assignment, edition, student, savedAt, answers: rightAnswers(student), ...fields });
}
