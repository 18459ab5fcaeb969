import type { Notice } from '../../engine/circuit/problems';
import { NoticeGroups } from '../../formats/notices';
import type { View } from '../../formats/scenario/scenario';
import { TABS } from './views';

/** Only the page knows its tabs, so the scenario reader cannot check them. */
export function unknownTabNotices({ tabs }: View): Notice[] {
  const notices = new NoticeGroups();
  for (const [panel, id] of Object.entries(tabs)) {
    if (TABS.some((tab) => tab.panel === panel && tab.id === id)) continue;
    notices.add('Unknown tabs in the view, ignored', `${id} in panel ${panel}`);
  }
  return notices.list();
}
