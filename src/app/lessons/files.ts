/** A lesson that is dropped or linked is played. Hand-ins are marked. */
import { describe, InputError } from '../../engine/circuit/problems';
import { teachingKind } from '../../formats/lesson/recognise';
import { decodeFile, type RawFile } from '../../formats/text/decode';
import { openLesson } from '../../service/lessons/check';
import { showProblem } from '../state/messages';
import { unknownViews } from '../state/unknown-tabs';
import { useAuthoring, useMarking } from './place';
import { goTo } from './play';

export function openTeachingFiles(files: readonly RawFile[]): boolean {
  const lessons = files.filter((file) => teachingKind(file) === 'lesson');
  if (lessons.length < files.length || useMarking.getState().files) {
    useMarking.setState((state) => ({ files: [...(state.files ?? []), ...files] }));
    return false;
  }
  if (lessons.length > 1) throw new InputError('Open one lesson at a time.');
  const file = decodeFile(lessons[0]);
  const { lesson, notices } = openLesson(file);
  useAuthoring.setState({ draft: null });
  goTo({ lesson, student: '' }, 0);
  const views = unknownViews(lesson.steps.flatMap(({ show }) => show));
  const ignored = [
    ...notices,
    ...views.map((id) => ({ file: file.name, message: `There is no view “${id}”, so it is ignored.` })),
  ];
  if (ignored.length > 0) showProblem(ignored.map(describe).join(' '));
  return true;
}
