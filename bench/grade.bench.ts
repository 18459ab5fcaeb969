// A class's hand-ins for each built-in assignment, marked by the built command, start-up included.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ASSIGNMENTS } from '../src/course/course';
import { writeHandIn } from '../src/formats/lesson/hand-in';
import { editionOf } from '../src/service/lessons/homework';
import { medianMs, type Figure } from './measure';

const STUDENTS = 300;

export function measure(): Figure[] {
  return ASSIGNMENTS.map((lesson) => {
    const folder = mkdtempSync(join(tmpdir(), 'hand-ins-'));
    // Every task has an answer, since a wrong one costs as much to mark as a right one.
    const answers = lesson.steps.map(({ goal }, k) => ({ step: k + 1, choice: 1, number: '1', work: goal?.solution }));
    for (let k = 0; k < STUDENTS; k++) {
      const handIn = { assignment: lesson.id, edition: editionOf(lesson), student: `s${k}`, savedAt: '', answers };
      writeFileSync(join(folder, `${k}.json`), writeHandIn(handIn));
    }
    const grade = (): void => {
      const csv = execFileSync(process.execPath, ['dist/cli/main.js', 'grade', lesson.id, folder], { stdio: 'pipe' });
      if (String(csv).trim().split('\n').length !== STUDENTS + 1) throw new Error('Some hand-ins were not marked.');
    };
    const seconds = medianMs(grade, 1, 0) / 1000;
    rmSync(folder, { recursive: true });
    return { name: `${STUDENTS} hand-ins for ${lesson.id}`, value: seconds, unit: 's', atMost: 30 };
  });
}
