/** What could be done about one net. The cluster alone picks the candidates; `standing` then times each. */
import { InputError } from '../../../engine/circuit/problems';
import type { Library } from '../../../engine/design/library';
import type { TimedNet } from '../../../engine/design/timed-design';
import { libraryOf } from '../../../formats/opening/design';
import type { Scenario } from '../../../formats/scenario/scenario';
import { byHarm } from '../../core/by-harm';
import { chooseFocus, findNet, victimAmong } from '../../core/solve';
import { analysedDesign } from '../analysed';
import { movesAt, type Candidate } from './moves';
import { buffersOf, sizesOf } from './sizes';

export interface Member {
  readonly net: string;
  /** Null where a port drives the net. */
  readonly driver: { readonly instance: string; readonly cell: string; readonly sizes: readonly string[] } | null;
}

export interface FixOptions {
  /** The victim, then its aggressors with the most harmful first. */
  readonly members: readonly Member[];
  readonly buffers: readonly string[];
  /** The likeliest first. */
  readonly candidates: readonly Candidate[];
}

export function fixOptions(scenario: Scenario, name: string): FixOptions {
  const source = scenario.circuit;
  if (source.kind !== 'design') throw new InputError('Fixes need a routed design.');
  const analysed = analysedDesign(scenario);
  const { circuit, design, solver, outcome, changes } = analysed;
  const library = libraryOf(source);
  const net = findNet(circuit, name);
  const victim = victimAmong(solver, net, outcome.arrivals);
  const { sink, edge } = chooseFocus(victim, { sink: null, edge: null, effect: 'slowdown' });
  const harms = byHarm(victim, sink, edge);
  const spot = { net, sink, edge, crosstalk: changes.slowdown[net] };
  return {
    members: [net, ...harms.map((each) => each.net)].map((member) => ({
      net: circuit.nets[member].name,
      driver: driverOf(library, design.nets[member]),
    })),
    buffers: buffersOf(library).map((cell) => cell.name),
    candidates: movesAt({ analysed, library, applied: source.fixes }, spot, harms),
  };
}

function driverOf(library: Library, { instance, cell }: TimedNet): Member['driver'] {
  if (instance === null || !cell) return null;
  return { instance, cell: cell.name, sizes: sizesOf(library, cell).map(({ name }) => name) };
}
