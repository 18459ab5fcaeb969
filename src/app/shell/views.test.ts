import { expect, it, vi } from 'vitest';
import { findExample } from '../../examples/examples';
import '../../formats/opening/compiled-design';
import { catalogue } from '../../service/core/catalogue';
import { explore } from '../../service/explore';

vi.stubGlobal('location', { search: '' });
vi.stubGlobal('document', { documentElement: { dataset: {} } });
const { offeredView, panelsOf, TABS, viewOf } = await import('./views');

/** As files and links store them. Never take one out. */
const RELEASED = {
  circuit: 'circuit nets design-nets layout import paths true-paths',
  windows: 'windows skew-windows clocking sweep compare aggressor-set',
  waveforms: 'waveforms run statistics dynamic-noise driver receiver',
  convergence: 'convergence lattice cobweb schedules slack',
  curve: 'curve bounds slot-noise observable fixes two-skews corners glitch base-waveforms logic',
};

const tabOf = (id) => TABS.find((tab) => tab.id === id);

it('opens every released tab in the panel that stored it', () => {
  for (const [panel, ids] of Object.entries(RELEASED)) {
    for (const id of ids.split(' ')) expect(panelsOf(tabOf(id)), id).toContain(panel);
  }
});

it('names a merged view by its part where only one is offered', () => {
  const [receiver, glitch] = ['receiver', 'glitch'].map(tabOf);
  expect(offeredView(glitch, [receiver, glitch])).toMatchObject({ title: 'Next gate', parts: [receiver, glitch] });
  expect(offeredView(receiver, [glitch])).toMatchObject({ title: 'Glitch', parts: [glitch] });
});

it('names only window models that exist', () => {
  const named = TABS.flatMap(({ model }) => model ?? []);
  expect(catalogue().windowModels.map(({ id }) => id)).toEqual(expect.arrayContaining(named));
});

it.each(TABS.filter((tab) => tab.offered && !tab.model).map(({ id }) => id))(
  'has an example that shows %s',
  async (id) => {
    const tab = tabOf(id);
    const { scenario, view } = findExample(tab.needs[1]).saved;
    const exploration = await explore(scenario, view);
    const namesakes = viewOf(tab).parts.filter(({ title }) => title === tab.title);
    expect(namesakes.some((each) => each.offered(scenario, exploration))).toBe(true);
  },
);
