import { between, drawn, driver, type Example } from '../build';

const NEIGHBOURS = 10;
const PIECE_UM = 80;

export const uncertainArrivals = drawn({
  name: 'uncertain-arrivals',
  title: 'Ten uncertain arrivals',
  description:
    'Ten aggressors run beside the victim, each arriving at a random time within its window. The worst case needs all ten to hit at once, and none of 10,000 samples comes close.',
  wires: [
    {
      name: 'victim',
      track: 1,
      toUm: (NEIGHBOURS / 2) * PIECE_UM,
      driver: driver(1200, 160),
      input: between(570, 630),
      loadFf: 20,
    },
    ...Array.from({ length: NEIGHBOURS }, (_, k) => ({
      name: `a${k + 1}`,
      track: k % 2 === 0 ? 0 : 2,
      fromUm: Math.floor(k / 2) * PIECE_UM + 10,
      toUm: Math.floor(k / 2) * PIECE_UM + 65,
      driver: driver(5000, 200),
      input: between(60, 1020),
    })),
  ],
  view: { tabs: { waveforms: 'statistics', curve: 'two-skews' } },
});

export const STATISTICS_EXAMPLES: readonly Example[] = [uncertainArrivals];
