/** Keeps the main screen's results up with the document. */
import { shallow } from 'zustand/shallow';
import { subjectOf } from '../../formats/scenario/scenario';
import { showProblem } from '../store/messages';
import { useResults } from '../store/results';
import { useLoadCount, useWorkspace } from '../store/workspace';
import { liveEngine, messageOf } from './client';
import { latestOnly } from './latest-only';

export function followWorkspace(): void {
  const run = latestOnly();
  let newest = 0;
  const request = (): void => {
    const { scenario, view } = useWorkspace.getState();
    const loads = useLoadCount.getState();
    const revision = ++newest;
    if (!useResults.getState().stale) useResults.setState({ stale: true });
    run(async () => {
      try {
        const exploration = await liveEngine.query(scenario, 'explore', view);
        // In a drag an answer one step behind is the best there is. One for another document is of no use.
        if (loads === useLoadCount.getState()) useResults.setState({ exploration, stale: revision < newest });
      } catch (error) {
        if (revision < newest) return;
        showProblem(messageOf(error));
        useResults.setState({ stale: false });
      }
    });
  };
  useWorkspace.subscribe((now, before) => {
    if (now.scenario !== before.scenario || !shallow(subjectOf(now.view), subjectOf(before.view))) request();
  });
  request();
}
