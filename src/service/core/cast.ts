/** Which nets the screen shows, and in what colours. */
import type { Circuit } from '../../engine/circuit/circuit';
import { aggressorsOf } from '../../engine/waveforms/aggressors';
import type { Victim } from '../../engine/windows/victim';
import { DEFAULT_VIEW, type Analysis, type Scenario, type View } from '../../formats/scenario/scenario';
import { byHarm } from './by-harm';
import { chooseFocus, solveVictim } from './solve';

export interface Cast {
  readonly shown: readonly number[];
  readonly colourOf: (net: number) => number;
}

type Case = Pick<View, 'sink' | 'edge' | 'effect'>;

/** As many as a panel has room for. */
const SHOWN_NETS = 8;

/**
 * A large circuit shows the victim, the aggressors that add most to the case in view, and the one whose curve was asked
 * for. A net that also shows in the default case keeps its colour from there.
 */
export function castFor(
  { circuit: source, analysis }: Scenario,
  circuit: Circuit,
  victim: number,
  view: Case & Pick<View, 'aggressor'> = DEFAULT_VIEW,
): Cast {
  if (
    source.kind === 'drawing' ||
    circuit.nets.length <= SHOWN_NETS ||
    aggressorsOf(circuit, victim).length < SHOWN_NETS
  )
    return chooseCast(source, circuit, victim, view.aggressor);
  const [usual, chief] = [DEFAULT_VIEW, view].map((each) => chiefAggressors(circuit, analysis, victim, each));
  const newcomers = chief.filter((net) => !usual.includes(net));
  const coloured = [victim, ...usual.map((net) => (chief.includes(net) ? net : newcomers.shift()))];
  const asked = aggressorsOf(circuit, victim).find(({ net }) => circuit.nets[net].name === view.aggressor);
  return {
    shown: [...new Set([victim, ...chief, asked?.net ?? victim])],
    colourOf: (net) => coloured.indexOf(net),
  };
}

/** Without a case to judge by, a large circuit shows the most coupled aggressors. */
export function chooseCast(
  source: Scenario['circuit'],
  circuit: Circuit,
  victim: number,
  aggressor: string | null,
): Cast {
  const all = circuit.nets.map((_, net) => net);
  if (source.kind === 'drawing') {
    const colours = new Map(source.wires.map(({ name, colour }) => [name, colour]));
    return { shown: all, colourOf: (net) => colours.get(circuit.nets[net].name) ?? -1 };
  }
  if (all.length <= SHOWN_NETS) return { shown: all, colourOf: (net) => net };
  const members = [victim, ...aggressorsOf(circuit, victim).map(({ net }) => net)];
  const shown = members.filter((net, rank) => rank < SHOWN_NETS || circuit.nets[net].name === aggressor);
  return { shown, colourOf: (net) => members.slice(0, SHOWN_NETS).indexOf(net) };
}

/** Every view on the screen asks about the same victim, so the last one is kept. */
const kept = new WeakMap<Circuit, { key: string; victim: Victim; byCase: Map<string, number[]> }>();

function chiefAggressors(circuit: Circuit, analysis: Analysis, net: number, { sink, edge, effect }: Case): number[] {
  const [key, caseKey] = [JSON.stringify([analysis, net]), JSON.stringify([sink, edge, effect])];
  let known = kept.get(circuit);
  if (known?.key !== key) known = { key, victim: solveVictim(circuit, analysis, net), byCase: new Map() };
  kept.set(circuit, known);
  const chief = known.byCase.get(caseKey) ?? mostHarmful(known.victim, { sink, edge, effect }).slice(0, SHOWN_NETS - 1);
  known.byCase.set(caseKey, chief);
  return chief;
}

function mostHarmful(victim: Victim, view: Case): number[] {
  const { sink, edge, effect } = chooseFocus(victim, view);
  return byHarm(victim, sink, edge, effect).map(({ net }) => net);
}
