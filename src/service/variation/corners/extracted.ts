/** Gandikota's question for a routed net: among the design's SPEFs, in which is it fastest or slowest? */
import { sum } from 'd3';
import { InputError } from '../../../engine/circuit/problems';
import { byEdge } from '../../../engine/circuit/stretches';
import { ALWAYS, happens, type Edge } from '../../../engine/circuit/windows';
import type { TimedDesign } from '../../../engine/design/timed-design';
import { elmoreDelay } from '../../../engine/variation/corners/delays';
import { cheapest } from '../../../engine/variation/corners/search';
import { harmfulEdge } from '../../../engine/waveforms/effect';
import { Victim } from '../../../engine/windows/victim';
import { cornerDesigns, inCorner, withFiles } from '../../../formats/scenario/corners';
import type { Design, Scenario, View } from '../../../formats/scenario/scenario';
import { compiled } from '../../core/compiled';
import { chooseFocus, chooseVictim, solveVictim, totalCoupling } from '../../core/solve';
import { analysedDesign } from '../../design/analysed';
import type { Goal } from './corners';

export interface ExtractedCorner {
  /** Of the corners that share its SPEF. */
  readonly name: string;
  readonly resistanceOhm: number;
  readonly groundFf: number;
  readonly couplingFf: number;
  /** From the gate's input to the sink. */
  readonly quietPs: number;
  readonly noisyPs: number;
  /** With Miller capacitors. It only ranks the corners. */
  readonly elmorePs: number;
}

export interface ExtractedStudy {
  readonly net: string;
  readonly goal: Goal;
  readonly pin: string;
  readonly edge: Edge;
  readonly corners: readonly ExtractedCorner[];
  /** Indices into `corners`. */
  readonly found: Readonly<Record<'exact' | 'elmore' | 'blind', number>>;
}

interface Subject extends Pick<ExtractedStudy, 'net' | 'pin' | 'edge'> {
  readonly effect: 'slowdown' | 'speedup';
}

/** `shownAs` names the corner, if the design has it already. */
type WireCorners = Map<string, { readonly design: Design; readonly shownAs: string }>;

const known = new WeakMap<Design, WireCorners>();

/** By name: the design with each of its SPEFs in turn, and its own cells and constraints, so that only wires change. */
function wireCorners(design: Design): WireCorners {
  const kept = known.get(design);
  if (kept) return kept;
  const alike = <File extends { readonly text: string }>(a: readonly File[] = [], b: readonly File[] = []): boolean =>
    a.length === b.length && a.every((file, k) => file === b[k] || file.text === b[k].text);
  const [corners, whole] = [design.corners ?? [], cornerDesigns(design)];
  const designs: WireCorners = new Map();
  for (const [k, corner] of corners.entries()) {
    const sharing = corners.filter(({ spef, blocks }) => alike([spef], [corner.spef]) && alike(blocks, corner.blocks));
    if (sharing[0] !== corner) continue;
    const isOwn = alike(corner.liberty, design.liberty) && alike(corner.sdc, design.sdc);
    const files = { ...corner, liberty: design.liberty, sdc: design.sdc };
    designs.set(sharing.map(({ name }) => name).join(', '), {
      design: isOwn ? whole[k] : { ...withFiles(design, files), corners: undefined },
      shownAs: corner.name,
    });
  }
  known.set(design, designs);
  return designs;
}

export function extractedCorners(
  whole: Scenario,
  view: Pick<View, 'victim' | 'sink' | 'edge'>,
  goal: Goal,
): ExtractedStudy {
  const scenario = inCorner(whole);
  const designs = scenario.circuit.kind === 'design' ? wireCorners(scenario.circuit) : null;
  if (!designs || designs.size < 2) {
    throw new InputError(
      'A routed net’s corners are its SPEFs. Give the design two or more corners, each with its own SPEF.',
    );
  }
  const { circuit } = compiled(scenario);
  const victim = solveVictim(circuit, scenario.analysis, chooseVictim(circuit, view.victim));
  const { name, sinks } = circuit.nets[victim.net];
  const { sink, edge, effect } = chooseFocus(victim, { ...view, effect: goal === 'best' ? 'speedup' : 'slowdown' });
  if (effect === 'glitch') throw new InputError(`${name} never switches, so it has no delay. Pick another victim.`);
  const subject = { net: name, pin: sinks[sink].pin, edge };
  const corners = [...designs].map(([corner, { design, shownAs }]) =>
    measure(
      corner,
      { ...scenario, circuit: design, analysis: { ...scenario.analysis, corner: shownAs } },
      { ...subject, effect },
    ),
  );
  const pick = (figure: 'quietPs' | 'noisyPs' | 'elmorePs'): number =>
    cheapest([...corners.keys()], (k) => (goal === 'best' ? 1 : -1) * corners[k][figure]);
  return {
    ...subject,
    goal,
    corners,
    found: { exact: pick('noisyPs'), elmore: pick('elmorePs'), blind: pick('quietPs') },
  };
}

/** As in the paper, every aggressor that can switch does so at its worst moment. */
function measure(name: string, scenario: Scenario, { net: netName, pin, edge, effect }: Subject): ExtractedCorner {
  const { design, circuit, solver } = analysedDesign(scenario);
  const net = circuit.nets.findIndex((each) => each.name === netName);
  const sink = circuit.nets[net]?.sinks.findIndex((each) => each.pin === pin) ?? -1;
  if (sink < 0) throw new InputError(`In corner ${name}, ${netName} does not reach ${pin}.`);
  const quiet = solver.bound('least');
  const switches = (other: number, way: Edge): boolean => happens(quiet.ofNet(other)[way]);
  const victim = new Victim(circuit, net, quiet, 'windows', (other) =>
    byEdge((way) => (switches(other, way) ? [ALWAYS] : [])),
  );
  const switching = victim.model.members.slice(1).filter((other) => switches(other, harmfulEdge(edge, effect)));
  const { wire, sinks } = circuit.nets[net];
  const end = effect === 'slowdown' ? 'late' : 'early';
  const quietPs = gateDelay(design, net, edge, end) + (sinks[sink].delay?.[edge][end] ?? 0);
  return {
    name,
    resistanceOhm: 1000 * sum(wire.resistors, ({ resistance }) => resistance),
    groundFf: sum(wire.groundCaps),
    couplingFf: totalCoupling(circuit, net),
    quietPs,
    noisyPs: quietPs + victim.harm(sink, edge, effect, 0),
    elmorePs: elmoreDelay(circuit, { net, sink, edge, effect, switching }),
  };
}

/** To the net's source, by its gate's slowest or fastest arc. */
function gateDelay({ circuit, launches }: TimedDesign, net: number, edge: Edge, end: 'early' | 'late'): number {
  const delays = [
    ...circuit.nets[net].arcs
      .filter(({ toEdge }) => toEdge === edge)
      .map((arc) => (end === 'late' ? arc.maxDelay : arc.minDelay)),
    ...launches.filter((launch) => launch.net === net).map(({ delay }) => delay[edge][end]),
  ].filter(Number.isFinite);
  return delays.length > 0 ? Math[end === 'late' ? 'max' : 'min'](...delays) : 0;
}
