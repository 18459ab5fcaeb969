/** The views as items of the picker and the search. One that the circuit cannot show opens on an example that can. */
import { TOPIC_TITLES, type Topic } from '../../engine/circuit/topics';
import type { MenuGroup, MenuItem } from '../kit/controls/menu-items';
import type { Tab } from '../kit/tab';
import { setChoice } from '../state/choices';
import { showProblem } from '../state/messages';
import { useEnlarged, type PanelId } from '../state/panels';
import { EMBEDDED } from '../state/sharing/modes';
import { useCatalogue } from '../state/worker/catalogue';
import { messageOf } from '../state/worker/client';
import { load, setAnalysis, useWorkspace } from '../state/workspace';
import { offeredTabs, openTab } from './panel-tabs';
import { offeredView, TABS, TABS_BY_TOPIC, viewOf, type MergedView } from './views';

const FLASH_MS = 900;

/** The picker is far from the panel, which may be scrolled away, behind an enlarged one, or off a projector's layout. */
function reveal(panel: PanelId): void {
  if (useEnlarged.getState().panel !== null) useEnlarged.setState({ panel });
  requestAnimationFrame(() => {
    const element = document.querySelector(`.tabbed[data-panel=${panel}]`);
    if (!element) return useEnlarged.setState({ panel });
    element.scrollIntoView({ block: 'nearest' });
    const ring = { outline: '2px solid var(--accent)', outlineOffset: '-2px' };
    element.animate([ring, ring], FLASH_MS);
  });
}

function showTab({ panel, id }: Tab): void {
  openTab(panel, id);
  reveal(panel);
}

/** Other looks that a view takes by a switch of its own. */
const LOOKS = [
  {
    tab: 'circuit',
    key: 'circuit.as',
    value: 'schematic',
    label: 'Schematic',
    hint: 'The circuit as resistors and capacitors',
  },
  {
    tab: 'convergence',
    key: 'convergence.as',
    value: 'working',
    label: 'Working',
    hint: 'Each pass of the iteration, to check by hand',
  },
];

export function lookItems(): MenuItem[] {
  return offeredTabs().flatMap((tab) =>
    LOOKS.filter((look) => look.tab === tab.id).map(({ key, value, label, hint }) => ({
      label,
      hint,
      run: () => {
        setChoice(key, value);
        showTab(tab);
      },
    })),
  );
}

async function showInExample({ panel, id }: Tab, name: string): Promise<void> {
  const { scenario, view } = (await import('../../examples/examples')).findExample(name).saved;
  load({ scenario, view: { ...view, tabs: { ...view.tabs, [panel]: id } } });
  reveal(panel);
}

function underModel(tab: Tab, model: string): Pick<MenuItem, 'hint' | 'run'> {
  const title = useCatalogue.getState().windowModels.find(({ id }) => id === model)?.title ?? model;
  return { hint: `Sets the window model to ${title}`, run: () => setAnalysis({ model }) && showTab(tab) };
}

function itemOf({ title, question }: Omit<MergedView, 'parts'>, tab: Tab, offered: readonly Tab[]): MenuItem {
  if (!offered.includes(tab) && tab.model) return { label: title, muted: true, ...underModel(tab, tab.model) };
  if (offered.includes(tab) || !tab.needs) return { label: title, hint: question, run: () => showTab(tab) };
  const [what, example] = tab.needs;
  return {
    label: title,
    hint: `Needs ${what}: opens an example`,
    muted: true,
    run: () => void showInExample(tab, example).catch((error: unknown) => showProblem(messageOf(error))),
  };
}

function viewItem(first: Tab, offered: readonly Tab[]): MenuItem {
  const view = offeredView(first, offered);
  const { tabs } = useWorkspace.getState().view;
  const open = view.parts.find(({ panel, id }) => tabs[panel] === id);
  return itemOf(view, open ?? view.parts.at(0) ?? first, offered);
}

export function viewGroups(): MenuGroup[] {
  const offered = offeredTabs();
  const groups = Object.entries(TABS_BY_TOPIC).map(([topic, tabs]) => ({
    title: TOPIC_TITLES[topic as Topic],
    items: tabs
      .filter((tab) => viewOf(tab).parts[0] === tab)
      .map((tab) => viewItem(tab, offered))
      // An embedded figure keeps to its own circuit.
      .filter(({ muted }) => !(muted && EMBEDDED)),
  }));
  return groups.filter(({ items }) => items.length > 0);
}

/** Every view, and every part of one under its own name, with the words that also lead to it. */
export function searchableViews(): (MenuItem & { readonly words: string })[] {
  const offered = offeredTabs();
  const items = TABS.flatMap((tab) => {
    const view = viewOf(tab);
    const own = { ...itemOf(tab, tab, offered), words: `${tab.question} ${view.title} ${tab.words ?? ''}` };
    return view.parts[0] === tab ? [own, { ...viewItem(tab, offered), words: view.question }] : [own];
  });
  const usableFirst = items.toSorted((a, b) => Number(a.muted ?? false) - Number(b.muted ?? false));
  return usableFirst.filter((item, k) => usableFirst.findIndex(({ label }) => label === item.label) === k);
}
