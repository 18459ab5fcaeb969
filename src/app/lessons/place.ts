/** Where the student is in a lesson, and the author in a draft. The first screen imports this, so it stays small. */
import { create } from 'zustand';
import type { RawFile } from '../../formats/text/decode';
import { attempt } from '../state/keeping/snapshot';
import { useWorkspace } from '../state/workspace';

/** The student's place lives in the view, so that files, links and autosave carry it. */
export const PLACE = {
  id: 'lesson.id',
  /** The text of a lesson that is not built in. */
  source: 'lesson.source',
  student: 'lesson.student',
  step: 'lesson.step',
  /** The index of the choice made, or −1 if the answer was shown without one. */
  guess: 'lesson.guess',
  /** The number given, or '' if the answer was shown without one. */
  typed: 'lesson.typed',
} as const;

export function useLessonId(): string | null {
  const id = useWorkspace((state) => state.view.choices[PLACE.id]);
  return typeof id === 'string' ? id : null;
}

const AUTHORING_KEY = 'crosstalk-explorer:authoring';

/** The draft that this tab is editing. It is apart from the view, so that an author can open other circuits. */
export const useAuthoring = create<{ readonly draft: string | null; readonly index: number }>(() => {
  const [draft, index] = attempt(() => sessionStorage.getItem(AUTHORING_KEY))?.split(' ') ?? [];
  return { draft: draft || null, index: Number(index) || 0 };
});

useAuthoring.subscribe(({ draft, index }) =>
  attempt(() => sessionStorage.setItem(AUTHORING_KEY, `${draft ?? ''} ${index}`)),
);

/** The files being marked, or null while nothing is. */
export const useMarking = create<{ readonly files: readonly RawFile[] | null }>(() => ({ files: null }));
