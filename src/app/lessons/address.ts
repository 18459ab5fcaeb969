/** `?lesson=ID` opens a lesson, and `&step=N` one of its steps. */
import { markOpenedFromAddress } from '../keeping/autosave';
import { useStarting } from '../keeping/start';
import { EMBEDDED } from '../sharing/modes';
import { showProblem } from '../store/messages';
import { messageOf } from '../worker/client';

/** It waits for the tab's own work to be restored, which would otherwise replace the lesson. */
export function followLessonAddress(): void {
  const query = new URLSearchParams(location.search);
  const id = query.get('lesson');
  if (id === null || EMBEDDED || location.hash !== '') return;
  const open = async (): Promise<void> => {
    if ((await import('./play')).openLesson(id, Number(query.get('step')))) markOpenedFromAddress();
  };
  const stop = useStarting.subscribe(() => {
    stop();
    open().catch((error: unknown) => showProblem(messageOf(error)));
  });
}
