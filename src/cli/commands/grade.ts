import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import { InputError, type Notice } from '../../engine/circuit/problems';
import { teachingKind } from '../../formats/lesson/recognise';
import type { Lesson } from '../../formats/lesson/schema';
import { decodeFile, type RawFile } from '../../formats/text/decode';
import { countOf } from '../../formats/text/display';
import { readFile } from '../input';
import type { Io } from '../io';
import { printJson, printNotices } from '../output';

export function addGrade(program: Command, io: Io): void {
  program
    .command('grade')
    .description('mark homework with the engine, as a CSV for a gradebook')
    .argument('<assignment>', 'the teacher’s file of the assignment, or the id of a built-in one')
    .argument('<hand-ins...>', 'the students’ files, or folders or zip archives of them')
    .option('--json', 'print JSON')
    .action(async (assignment: string, paths: string[], options: { readonly json?: boolean }) => {
      const [{ mark, marksCsv }, { askDirectly }] = await Promise.all([
        import('../../service/lessons/marking'),
        import('../../service/lessons/direct'),
      ]);
      const unread: Notice[] = [];
      const isBuiltIn = !existsSync(assignment);
      const given = [...(isBuiltIn ? [] : [assignment]), ...paths].flatMap(filesUnder).map((path) => join(path));
      const files = [...new Set(given)].flatMap((path) => readOrNote(path, unread));
      // In `grade *.json` the assignment need not come first.
      const isFirst = isBuiltIn || !files.slice(0, 1).some((file) => teachingKind(file) === 'hand-in');
      const own = (isFirst ? undefined : files.find((file) => teachingKind(file) === 'lesson')?.name) ?? assignment;
      const lesson = await assignmentAt(own, io);
      const handIns = files.filter(({ name }) => name !== join(own));
      const marked = await mark(lesson, handIns, askDirectly, (done, of) =>
        io.progress?.(`Marking ${done + 1} of ${of}`),
      );
      const marks = { ...marked, problems: [...unread, ...marked.problems] };
      printNotices(io, marks.problems);
      if (options.json) printJson(io, marks);
      else io.out(marksCsv(marks));
      io.err(`Marked ${countOf(marks.students.length, 'student')}.\n`);
    });
}

async function assignmentAt(path: string, io: Io): Promise<Lesson> {
  const builtIn = existsSync(path) ? undefined : (await import('../../course/course')).findBuiltIn(path);
  if (builtIn) return builtIn;
  const { lesson, notices } = (await import('../../service/lessons/check')).openLesson(decodeFile(readFile(path)));
  printNotices(io, notices);
  return lesson;
}

function filesUnder(path: string): string[] {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [path];
  const entries = readdirSync(path, { withFileTypes: true }).filter(({ name }) => !name.startsWith('.'));
  const inner = entries.sort((a, b) => (a.name < b.name ? -1 : 1));
  // A link is read as a file, so a folder that links to itself ends.
  return inner.flatMap((entry) =>
    entry.isDirectory() ? filesUnder(join(path, entry.name)) : [join(path, entry.name)],
  );
}

function readOrNote(path: string, problems: Notice[]): RawFile[] {
  try {
    return [readFile(path)];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    problems.push({ message: `${error.message} It is not marked.` });
    return [];
  }
}
