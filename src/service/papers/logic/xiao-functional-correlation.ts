import { between, drawn, driver, gate } from '../../../examples/build';
import { DEFAULT_ANALYSIS, DEFAULT_VIEW, type SavedScenario } from '../../../formats/scenario/scenario';
import { searchTruePaths } from '../../logic/paths/true-paths';
import type { Card, Measure } from '../card';
import { once } from '../measure';
import { simulatedWindow } from '../simulated';
import { SKIP_ADDER } from '../skip-adder';

const delaysOf = once(async ({ scenario }) => (await searchTruePaths(scenario, null, Infinity)).delays);

function overNominal(kind: 'topological' | 'functional'): Measure {
  return async (saved) => {
    const delays = await delaysOf(saved);
    return 100 * (delays[kind].delay / delays.nominal.delay - 1);
  };
}

const short = { driver: driver(500, 30), toUm: 60 };

export const card: Card = {
  question: 'Which paths does crosstalk really make critical, once the gates’ logic is taken into account?',
  idea: `For an edge to run along a path, the gates’ other inputs must let it through. Some long paths ask for a contradiction, and are false.

On a true path those same values fix some of its neighbours. One that must settle to the same value as the path’s net is obedient: it cannot switch against it, so its slowdown is left out.`,
  experiment: {
    rebuilt: 'kind',
    text: 'The paper gives each net of the ISCAS-85 benchmarks up to three random neighbours. It times the longest path without crosstalk, with it, and with logic too, and counts the paths longer than the first. We do the same on an 8-bit carry-skip adder. The benchmarks themselves open as files.',
    saved: {
      scenario: {
        title: 'True paths of a carry-skip adder',
        description:
          'A carry that ripples through a whole block would have skipped it, so the longest paths are false. On the true ones, some neighbours are obedient.',
        circuit: SKIP_ADDER,
        analysis: DEFAULT_ANALYSIS,
      },
      view: { ...DEFAULT_VIEW, tabs: { circuit: 'true-paths' } },
    },
    ourValues: [
      'The adder, with the gate delays, drivers and seeded couplings that any netlist of primitives is given.',
    ],
    figures: [
      {
        label: 'Longest path with crosstalk, over nominal',
        unit: '%',
        paper: [11, 36],
        where: 'Table 1',
        ours: overNominal('topological'),
      },
      { label: 'The same with logic', unit: '%', paper: [10, 30], where: 'Table 1', ours: overNominal('functional') },
      {
        label: 'Long paths that stay critical with logic',
        unit: '%',
        paper: [5, 80],
        where: 'Table 2',
        ours: async (saved: SavedScenario): Promise<number> => {
          const { functional, topological } = await delaysOf(saved);
          return (100 * functional.critical) / topological.critical;
        },
      },
    ],
  },
  failure: {
    text: 'Only final values count. `hazard` is x OR NOT x, so it always settles high, and is obedient to a rising victim. But when x falls, it dips until the inverter catches up. That dip meets the victim’s edge, and slows a path that the method has cleared.',
    saved: drawn({
      name: 'obedient-glitch',
      title: 'An obedient neighbour that glitches',
      description:
        'hazard always ends high, so True paths marks it obedient. Run the circuit: it first falls, just as the victim rises.',
      wires: [
        {
          name: 'victim',
          track: 1,
          fromUm: 150,
          toUm: 400,
          driver: driver(2500, 60),
          input: between(100, 100, 'rise'),
        },
        {
          name: 'hazard',
          track: 2,
          fromUm: 150,
          toUm: 400,
          driver: driver(500, 30),
          input: gate('or', ['x', 'slow'], 20),
        },
        { name: 'x', track: 4, ...short, input: between(100, 220, 'fall') },
        { name: 'slow', track: 6, ...short, input: gate('inverter', ['x'], 300) },
        { name: 'out', track: 4, ...short, fromUm: 460, toUm: 520, input: gate('buffer', ['victim'], 500) },
      ],
      view: { tabs: { circuit: 'true-paths' } },
    }).saved,
    label: 'Latest arrival of out',
    unit: 'ps',
    method: { label: 'Functional delay', value: async (saved) => (await delaysOf(saved)).functional.delay },
    reference: { label: 'Simulated runs', value: async (saved) => (await simulatedWindow(saved, 'out')).late },
    errs: { side: 'low', byAtLeast: 30 },
  },
  extensions: [
    'The paper decides by implication alone. We prune with it and let a SAT solver decide, which finds more false paths and obedient neighbours.',
    'Each stage is timed on waveforms. The paper’s sweep of skew windows is the window model `skew-window`.',
    'A neighbour on another clock, or one that meets the path from another cycle, is never obedient.',
  ],
  shownIn: 'True paths, `true-paths` and Skew windows; a design’s required times',
  examples: ['false-path', 'skew-windows'],
};
