/** Every tab, in order. A panel opens on the first that it is offered. */
import type { Topic } from '../../engine/circuit/topics';
import type { Tab } from '../kit/tab';
import type { PanelId } from '../state/panels';
import { CIRCUIT_TABS } from '../views/circuit/tabs';
import { DESIGN_TABS } from '../views/design/tabs';
import { ESTIMATE_TABS } from '../views/estimates/tabs';
import { FIXPOINT_TABS } from '../views/fixpoints/tabs';
import { GATE_TABS } from '../views/gates/tabs';
import { LOGIC_TABS } from '../views/logic/tabs';
import { VARIATION_TABS } from '../views/variation/tabs';
import { WAVEFORM_TABS } from '../views/waveforms/tabs';
import { WINDOW_TABS } from '../views/windows/tabs';

export const TABS_BY_TOPIC: Readonly<Record<Topic, readonly Tab[]>> = {
  circuit: CIRCUIT_TABS,
  waveforms: WAVEFORM_TABS,
  windows: WINDOW_TABS,
  fixpoints: FIXPOINT_TABS,
  design: DESIGN_TABS,
  estimates: ESTIMATE_TABS,
  variation: VARIATION_TABS,
  gates: GATE_TABS,
  logic: LOGIC_TABS,
};

export const TABS: readonly Tab[] = Object.values(TABS_BY_TOPIC).flat();

/** One entry of the picker, and one tab of a panel. It shows one of its parts at a time. */
export interface MergedView {
  readonly title: string;
  readonly question: string;
  readonly parts: readonly Tab[];
}

function merged(title: string, question: string, ids: readonly string[]): MergedView {
  return { title, question, parts: ids.flatMap((id) => TABS.filter((tab) => tab.id === id)) };
}

/** Tabs that answer one question. Files and links still store the part's own id. */
const MERGED = [
  merged('Nets', 'Which nets suffer most?', ['nets', 'design-nets']),
  merged('Inside the model', 'Which aggressors does the model count, and when?', [
    'skew-windows',
    'slot-noise',
    'observable',
  ]),
  merged('Real driver', 'How does a real driver respond to noise?', ['driver', 'dynamic-noise']),
  merged('Next gate', 'What does the next gate make of the noise?', ['receiver', 'glitch', 'base-waveforms']),
  merged('False noise', 'How much of the noise can the logic really cause?', ['logic', 'aggressor-set']),
];

export function viewOf(tab: Tab): MergedView {
  return MERGED.find(({ parts }) => parts.includes(tab)) ?? { ...tab, parts: [tab] };
}

/** The view as the circuit offers it. With one part left, it goes by that part's name. */
export function offeredView(tab: Tab, offered: readonly Tab[]): MergedView {
  const view = viewOf(tab);
  const parts = view.parts.filter((part) => offered.includes(part));
  return { ...(parts.length === 1 ? parts[0] : view), parts };
}

/** Its own panel, and those of its fellow parts, so that switching among them stays in place. */
export function panelsOf(tab: Tab): PanelId[] {
  return viewOf(tab).parts.map(({ panel }) => panel);
}
