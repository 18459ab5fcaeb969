import { eitherEdge, happens, type Interval } from '../../../engine/circuit/windows';
import { plain, ps } from '../../../formats/lesson/amounts';
import type { Run } from '../../core/exploration';
import type { Lattice } from '../../fixpoints/lattice';
import { readMoved } from '../../fixpoints/moved-edges';
import type { Live } from '../live';
import { needs, netName, type Quantities, type Quantity } from './quantity';

/** The run from the analysis's own start. */
async function runOf(live: Live): Promise<Run> {
  const { iteration } = await live.explore();
  return iteration[iteration.start];
}

function outcomeOf({ status, iterations, period = 2 }: Run): string {
  if (status === 'converged') return `settles in ${iterations} ${iterations === 1 ? 'pass' : 'passes'}`;
  return status === 'cycle' ? `repeats every ${period} passes, for ever` : 'does not settle';
}

const latticeOf = (live: Live): Promise<Lattice> => live.ask('lattice', live.view.victim);

/** From 1, as the diagram numbers them. */
async function selectedIn(live: Live): Promise<number> {
  const number = Math.round(Number(live.view.choices['lattice.fixpoint'])) || 1;
  return Math.max(1, Math.min(number, (await latticeOf(live)).fixpoints.length));
}

/** The same for any order, and for a hyphen in place of a dash. */
function keyOf(couplings: readonly string[]): string {
  const spelled = couplings.map((each) => each.trim().replaceAll('–', '-').replaceAll('->', '→'));
  return spelled.filter(Boolean).sort().join();
}

function ofRuns(title: string, end: keyof Interval): Quantity {
  return {
    title,
    takes: ['net?'],
    async read(live, net) {
      const name = await netName(live, net);
      const found = (await live.ask('manyRuns')).nets.find((each) => each.name === name);
      const seen = eitherEdge((found ?? needs(`a net named “${name}”`)).seen);
      return happens(seen) ? ps(seen[end]) : needs(`“${name}” to switch`);
    },
  };
}

export const FIXPOINT_QUANTITIES: Quantities = {
  passes: {
    title: 'Passes of the iteration, with the last that changes nothing',
    takes: [],
    read: async (live) => plain((await runOf(live)).iterations),
  },
  settles: {
    title: 'Whether the iteration settles',
    takes: [],
    read: async (live) => (await runOf(live)).status === 'converged',
  },
  outcome: { title: 'How the iteration ends, in words', takes: [], read: (live) => runOf(live).then(outcomeOf) },
  answerGap: {
    title: 'Widest difference between the answers from below and from above',
    takes: [],
    async read(live) {
      const { least, greatest, gap } = (await live.explore()).iteration;
      const settled = least.status === 'converged' && greatest.status === 'converged';
      return settled ? ps(gap?.ps ?? 0) : needs('an iteration that settles from both starts');
    },
  },
  earliestRun: ofRuns('Earliest arrival found by running the circuit', 'early'),
  latestRun: ofRuns('Latest arrival found by running the circuit', 'late'),
  fixpoints: {
    title: 'How many fixpoints there are',
    takes: [],
    read: async (live) => plain((await latticeOf(live)).found),
  },
  fixpointWith: {
    title: 'Number of the fixpoint with just these couplings active, such as a-b, b-c; or 0',
    takes: ['couplings'],
    async read(live, wanted) {
      const { fixpoints, couplings } = await latticeOf(live);
      const keys = fixpoints.map(({ active }) => keyOf(active.map((each) => couplings[each])));
      return plain(keys.indexOf(keyOf(String(wanted).split(','))) + 1);
    },
  },
  activeCouplings: {
    title: 'The couplings that are active in a fixpoint, in words',
    takes: ['number'],
    async read(live, number) {
      const { fixpoints, couplings } = await latticeOf(live);
      const { active } = fixpoints.find((_, k) => k + 1 === number) ?? needs(`a fixpoint ${number}`);
      return active.map((each) => couplings[each]).join(', ') || 'none';
    },
  },
  selectedFixpoint: {
    title: 'Number of the fixpoint selected in the lattice',
    takes: [],
    read: (live) => selectedIn(live).then(plain),
  },
  reachedFixpoint: {
    title: 'Number of the fixpoint reached from the edges dragged there, or 0',
    takes: [],
    async read(live) {
      const moved = readMoved(String(live.view.choices['lattice.start']));
      const { lands } = await live.ask('latticeRoute', live.view.victim, (await selectedIn(live)) - 1, moved);
      return plain(lands + 1);
    },
  },
  cobwebSlope: {
    title: 'Slope of one pass at the first fixpoint of a net’s latest arrival',
    takes: ['net?'],
    async read(live, net) {
      const name = await netName(live, net);
      const { crossings } = await live.ask('cobweb', name, `late:${name}`);
      return plain((crossings.at(0) ?? needs('a curve that meets the diagonal')).slope);
    },
  },
};
