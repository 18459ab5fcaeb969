import { InputError } from '../../../engine/circuit/problems';
import { plain, ps, um, type Amount } from '../../../formats/lesson/amounts';
import type { FoundCorner } from '../../variation/corners/corners';
import { rangesOf } from '../../variation/corners/ranges';
import { STATISTICS_PREFIX } from '../../variation/statistics/choices';
import type { Distribution } from '../../variation/statistics/delay-statistics';
import type { Live } from '../live';
import { needs, oneOf, type Quantities, type Quantity } from './quantity';

function ofSamples(title: string, key: keyof Pick<Distribution, 'mean' | 'sigma' | 'tail' | 'largest'>): Quantity {
  return {
    title,
    takes: ['model?'],
    async read(live, model = 'exact') {
      const wanted = oneOf(model, ['exact', 'quadratic-dcc', 'in-situ']);
      const statistics = await live.ask('delayStatistics', live.view);
      if (typeof statistics === 'string') throw new InputError(statistics);
      const found = statistics.distributions.find(({ id }) => id === wanted);
      return ps((found ?? needs(`a circuit to which “${wanted}” applies`))[key]);
    },
  };
}

function ofCorner(title: string, of: (corner: FoundCorner) => Amount): Quantity {
  return {
    title,
    takes: ['goal', 'search?'],
    async read(live, goal, search = 'exact') {
      const { view } = live;
      const { found } = await live.ask('corners', view, oneOf(goal, ['best', 'worst']), rangesOf(view));
      return of(found[oneOf(search, ['exact', 'elmore', 'blind'])]);
    },
  };
}

function choicesChanged({ view: { choices }, start }: Live): number {
  const keys = Object.keys({ ...choices, ...start.view.choices }).filter((key) => key.startsWith(STATISTICS_PREFIX));
  return keys.filter((key) => (choices[key] ?? null) !== (start.view.choices[key] ?? null)).length;
}

export const VARIATION_QUANTITIES: Quantities = {
  meanDelay: ofSamples('Mean delay, over random arrivals', 'mean'),
  delaySigma: ofSamples('Its standard deviation', 'sigma'),
  delay99: ofSamples('The delay that 99% of the samples stay under', 'tail'),
  slowestSample: ofSamples('The delay of the slowest sample', 'largest'),
  statisticsChanged: {
    title: 'How many choices under Statistics differ from the step’s start',
    takes: [],
    read: (live) => plain(choicesChanged(live)),
  },
  cornerDelay: ofCorner('Delay with crosstalk at the best or the worst corner', ({ noisy }) => ps(noisy)),
  cornerWidth: ofCorner('Wire width there', ({ nm }) => um(nm.width / 1000)),
  cornerThickness: ofCorner('Wire thickness there', ({ nm }) => um(nm.thickness / 1000)),
};
