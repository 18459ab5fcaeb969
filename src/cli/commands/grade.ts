import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import { InputError, type Notice } from '../../engine/circuit/problems';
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
      const lesson = await assignmentAt(assignment, io);
      const unread: Notice[] = [];
      // `grade homework.json *.json` names the assignment twice.
      const files = paths
        .flatMap(filesUnder)
        .flatMap((path) => (join(path) === join(assignment) ? [] : readOrNote(path, unread)));
      const marked = await mark(lesson, files, askDirectly, (done, of) =>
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
