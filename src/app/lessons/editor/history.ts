/** Takes back an author's changes to a draft. The workspace has its own history. */
import { create } from 'zustand';
import type { Lesson } from '../../../formats/lesson/schema';
import { useAuthoring } from '../place';
import { editDraft } from './actions';
import { saveDraft, useDrafts } from './drafts';

interface Past {
  readonly before: Lesson;
  readonly after: Lesson;
  /** The step that was open. */
  readonly index: number;
}

const MAX_CHANGES = 100;

/** `undone` counts, so that a field which holds its own text can start afresh. */
export const useHistory = create<{ readonly past: readonly Past[]; readonly undone: number }>(() => ({
  past: [],
  undone: 0,
}));

/** What is typed into one field is one change. */
let typedInto: Element | null = null;

export function changeDraft(draft: string, edit: (lesson: Lesson) => Lesson): void {
  const before = useDrafts.getState().lessons.get(draft);
  if (!before) return;
  const after = edit(before);
  const { past } = useHistory.getState();
  // After a change in another tab or to another draft, the history no longer leads here.
  const last = past.at(-1)?.after === before ? past.at(-1) : undefined;
  const field = document.activeElement?.matches('.text-input') ? document.activeElement : null;
  const change = { before, after, index: useAuthoring.getState().index };
  const goesOn = last && field !== null && field === typedInto;
  typedInto = field;
  useHistory.setState({
    past: goesOn ? past.with(-1, { ...last, after }) : last ? [...past, change].slice(-MAX_CHANGES) : [change],
  });
  saveDraft(draft, after);
}

export function undoChange(draft: string): void {
  const { past, undone } = useHistory.getState();
  const last = past.at(-1);
  if (!last) return;
  const { before, after, index } = last;
  const { index: open } = useAuthoring.getState();
  typedInto = null;
  useHistory.setState({ past: past.slice(0, -1), undone: undone + 1 });
  saveDraft(draft, before);
  const [was, is] = [before.steps.at(index), after.steps.at(open)];
  if (index !== open || was?.scenario !== is?.scenario || was?.set !== is?.set) editDraft(draft, index);
}
