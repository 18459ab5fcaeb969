/** The ways into lessons. The first screen imports this, so it fetches all else on demand. */
import type { MenuGroup } from '../kit/controls/menu-items';
import { markOpenedFromAddress } from '../state/keeping/autosave';
import { useStarting } from '../state/keeping/start';
import { showProblem } from '../state/messages';
import { useTeachingOpener } from '../state/open';
import { EMBEDDED } from '../state/sharing/modes';
import { messageOf } from '../state/worker/client';
import { useAuthoring, useLessonId } from './place';

useTeachingOpener.setState({ open: async (files) => (await import('./files')).openTeachingFiles(files) });
followLessonAddress();

/** Whether a lesson or its editor has the screen. */
export function useTeaching(): boolean {
  const playing = useLessonId() !== null;
  return (useAuthoring((state) => state.draft !== null) || playing) && !EMBEDDED;
}

/** The lessons by topic, the assignments, and last what a teacher can do. */
export async function lessonMenu(): Promise<MenuGroup[]> {
  return (await import('./menu')).lessonGroups();
}

/** `?lesson=ID&step=N`. It waits for the tab's own work to be restored, which would otherwise replace the lesson. */
function followLessonAddress(): void {
  const query = new URLSearchParams(location.search);
  const id = query.get('lesson');
  if (id === null || EMBEDDED || location.hash !== '') return;
  const open = async (): Promise<void> => {
    if ((await import('./play')).openBuiltIn(id, Number(query.get('step')))) markOpenedFromAddress();
  };
  const stop = useStarting.subscribe(() => {
    stop();
    open().catch((error: unknown) => showProblem(messageOf(error)));
  });
}
