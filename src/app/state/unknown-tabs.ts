import type { Notice } from '../../engine/circuit/problems';
import type { View } from '../../formats/scenario/scenario';
import { NoticeGroups } from '../../formats/text/notices';
import type { PanelId } from './panels';

let known: readonly { readonly panel: PanelId; readonly id: string }[] = [];

let parts: readonly { readonly id: string }[] = [];

/** The entry point names the page's tabs, and what else a lesson can show, before anything is opened. */
export function declareTabs(tabs: typeof known, others: typeof parts): void {
  [known, parts] = [tabs, others];
}

export function unknownViews(ids: readonly string[]): string[] {
  return [...new Set(ids)].filter((id) => id !== 'headline' && ![...known, ...parts].some((each) => each.id === id));
}

/** Only the page knows its tabs, so the scenario reader cannot check them. */
export function unknownTabNotices({ tabs }: View): Notice[] {
  const notices = new NoticeGroups();
  for (const [panel, id] of Object.entries(tabs)) {
    if (known.some((tab) => tab.panel === panel && tab.id === id)) continue;
    notices.add('Unknown tabs in the view, ignored', `${id} in panel ${panel}`);
  }
  return notices.list();
}
