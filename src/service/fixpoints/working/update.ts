/** Lays one evaluation of a net out as sums. */
import { neighboursOf } from '../../../engine/circuit/circuit';
import { spansOf } from '../../../engine/circuit/stretches';
import { EDGES, eitherEdge, happens, hull, NEVER, type Edge, type Interval } from '../../../engine/circuit/windows';
import { readSlot, SLOT } from '../../../engine/windows/arrivals';
import { launchOf } from '../../../engine/windows/launch';
import { launchesUnder } from '../../../engine/windows/models/gap-state';
import type { Aggressors } from '../../../engine/windows/window-model';
import type { Cast } from '../../core/cast';
import { familyOf, type Family, type Reading } from './families';
import type { Neighbour, Sum, Term, Update } from './sums';

export function updateOf(reading: Reading, { shown, colourOf }: Cast): Update {
  const { circuit, net, aggressors } = reading;
  const family = familyOf(reading);
  const [quiet, noisy] = [evaluated(reading, net, 'quiet'), evaluated(reading, net, aggressors)];
  const sources = sourcesOf(reading, net);
  const isShown = family.neighbours.map((other) => shown.includes(other));

  const sumOf = (edge: Edge, end: keyof Interval): Sum => {
    const times = noisy.map((windows) => windows[edge][end]);
    const sink = times.indexOf(end === 'late' ? Math.max(...times) : Math.min(...times));
    const [source, arrival] = [sources[edge][end], times[sink]];
    if (!Number.isFinite(source)) return { source, quiet: 0, terms: [], arrival };
    const parts = family.parts({ sink, edge, end, source, quietArrival: quiet[sink][edge][end], arrival });
    const unseen = parts.terms.filter((_, k) => !isShown[k]);
    const terms = [...parts.terms.filter((_, k) => isShown[k]), ...(unseen.length > 0 ? [lumped(unseen)] : [])];
    return { ...parts, source, terms, arrival };
  };

  const couplings = new Map(neighboursOf(circuit, net).map((each) => [each.net, each.capacitance]));
  const windowOf = (of: number): Interval | null => (aggressors === 'windows' ? windowRead(reading, family, of) : null);
  const neighbours = family.neighbours
    .filter((_, k) => isShown[k])
    .map((other): Neighbour => ({
      name: circuit.nets[other].name,
      colour: colourOf(other),
      couplingFf: couplings.get(other) ?? 0,
      window: windowOf(other),
    }));
  const rest = family.neighbours.filter((_, k) => !isShown[k]);
  const couplingFf = rest.reduce((sum, other) => sum + (couplings.get(other) ?? 0), 0);
  return {
    own: family.reads === 'source' || family.neighbours.length === 0 ? null : windowOf(net),
    byOverlap: reading.model.id.startsWith('switch-factor'),
    neighbours: rest.length > 0 ? [...neighbours, { name: null, colour: -1, couplingFf, window: null }] : neighbours,
    edges: EDGES.filter((edge) => happens(sources[edge])).map((edge) => ({
      edge,
      early: sumOf(edge, 'early'),
      late: sumOf(edge, 'late'),
    })),
  };
}

type Windows = Readonly<Record<Edge, Interval>>;

/** By sink. */
function evaluated({ evaluator, arrivals }: Reading, net: number, aggressors: Aggressors): Windows[] {
  const slots = new Float64Array(SLOT * arrivals.sinkCount(net));
  evaluator.evaluate(net, arrivals, aggressors, slots);
  return Array.from({ length: arrivals.sinkCount(net) }, (_, sink) => readSlot(slots, SLOT * sink));
}

function sourcesOf({ circuit, evaluator, arrivals }: Reading, net: number): Windows {
  const launches = launchesUnder(evaluator, arrivals);
  return launches ? spansOf(launches(net)) : launchOf(circuit, net, arrivals);
}

function windowRead(reading: Reading, { reads }: Family, net: number): Interval {
  if (reads === 'quiet') return evaluated(reading, net, 'quiet').map(eitherEdge).reduce(hull, NEVER);
  return eitherEdge(reads === 'source' ? sourcesOf(reading, net) : reading.arrivals.ofNet(net));
}

function lumped(terms: readonly Term[]): Term {
  const total = (key: 'ps' | 'share'): number | undefined =>
    terms.some((term) => key in term) ? terms.reduce((sum, term) => sum + (term[key] ?? 0), 0) : undefined;
  return { acts: terms.some(({ acts }) => acts), ps: total('ps'), share: total('share') };
}
