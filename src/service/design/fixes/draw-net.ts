/**
 * A routed net and its chief aggressors as a drawing. Each aggressor runs beside the victim for as long as its real
 * coupling takes, so that dragging it away does what spacing would. The rest of every wire is in its overrides.
 */
import type { Net } from '../../../engine/circuit/circuit';
import { cellEdgeOf, toFourDigits } from '../../../engine/circuit/drawing/cell-driver';
import { checkDrawing, MAX_NAME_LENGTH } from '../../../engine/circuit/drawing/check';
import { compileDrawing } from '../../../engine/circuit/drawing/compile';
import type { Drawing, DrawnWire } from '../../../engine/circuit/drawing/drawing';
import { newWire, tidy } from '../../../engine/circuit/drawing/edits';
import { couplingPerUm, technologyOf } from '../../../engine/circuit/drawing/technology';
import { InputError } from '../../../engine/circuit/problems';
import { gateTechnology } from '../../../engine/circuit/sized-gates/match';
import type { Edge, Interval } from '../../../engine/circuit/windows';
import { worstAlignment } from '../../../engine/waveforms/alignment';
import { harmfulEdge } from '../../../engine/waveforms/effect';
import { lagsOf, lumpOf } from '../../../engine/waveforms/lump';
import { findRoot } from '../../../engine/waveforms/roots';
import type { Victim } from '../../../engine/windows/victim';
import {
  DEFAULT_ANALYSIS,
  DEFAULT_VIEW,
  type SavedScenario,
  type Scenario,
  type View,
} from '../../../formats/scenario/scenario';
import { countOf, formatPercent } from '../../../formats/text/display';
import { chooseFocus, chooseVictim, findNet, solveVictim, type Focus } from '../../core/solve';
import { analysedDesign } from '../analysed';
import { aggressorWindows, isBounded } from './frozen-windows';

/** With the victim and the wire for the rest, they use up the palette. */
const MOST_CHIEFS = 6;
const LEAST_SHARE = 0.04;
/** Between neighbours on a track, as a share of the victim's length. */
const GAP = 0.08;
/** Couplings are scaled by at most this factor either way. */
const WIDEST_SCALE = 4;

interface Neighbour {
  readonly name: string;
  /** The net whose driver and load it has. */
  readonly net: number;
  readonly coupling: number;
  readonly window: Interval;
}

export function drawNet(scenario: Scenario, view: View): SavedScenario {
  const { circuit, design } = analysedDesign(scenario);
  const net = chooseVictim(circuit, view.victim);
  if (net < 0) throw new InputError('There is no net to draw.');
  const victim = solveVictim(circuit, scenario.analysis, net);
  const focus = chooseFocus(victim, view);
  const { name } = circuit.nets[net];
  const { chiefs, rest, restCount } = castOf(victim, focus);
  if (chiefs.length === 0)
    throw new InputError(`No aggressor has a part in the ${focus.effect} of ${name}, so there is nothing to draw.`);

  const analysis = { ...DEFAULT_ANALYSIS, driverModel: scenario.analysis.driverModel };
  const cellNames = design.nets.map(({ cell }) => cell?.name);
  const victimIn = (drawing: Drawing): Victim => {
    const drawn = compileDrawing(drawing);
    return solveVictim(drawn, analysis, findNet(drawn, drawing.wires[0].name));
  };
  const draw = (restScale: number, scale: number): Drawing => {
    const neighbours = [...chiefs, ...(rest ? [{ ...rest, coupling: rest.coupling * restScale }] : [])];
    const laidOut = (shift: number): Drawing =>
      layOut(
        victim,
        focus,
        neighbours.map((each) => ({ ...each, coupling: scale * each.coupling })),
        cellNames,
        shift,
      );
    if (focus.effect === 'glitch') return laidOut(0);
    // Its quiet edge must still arrive when it did, as the aggressors' windows count from there.
    const delayOf = ({ model }: Victim, sink: number): number =>
      model.response(sink, focus.edge, focus.effect).quietDelay;
    return laidOut(delayOf(victim, focus.sink) - delayOf(victimIn(laidOut(0)), 0));
  };
  const wanted = victim.harm(focus.sink, focus.edge, focus.effect);
  const excessOf = (drawing: Drawing): number =>
    Math.min(1, victimIn(drawing).harm(0, focus.edge, focus.effect) / wanted - 1);
  const restScale = rest ? scaleThatMatches((each) => excessOf(draw(each, 1))) : 1;
  const scale = scaleThatMatches((each) => excessOf(draw(restScale, each)));
  const drawing = draw(restScale, scale);
  checkDrawing(drawing);
  const miss = Math.abs(excessOf(drawing));

  const description = [
    `${name} and its ${countOf(chiefs.length, 'chief aggressor')}, with their real drivers and windows, frozen for the ${focus.effect} of its ${focus.edge}. Its other figures do not carry over.`,
    rest && `One wire stands for ${countOf(restCount, 'smaller aggressor')}.`,
    'Lengths are chosen to give the real couplings, and are not the layout’s.',
    Math.abs(scale - 1) > 0.005 && `The couplings are scaled to ${formatPercent(scale)}, to keep that figure.`,
    miss > 0.05 && `It is ${formatPercent(miss)} off the design’s.`,
    'Drag a wire away to see what spacing would win.',
  ];
  return {
    scenario: {
      title: `${name}, drawn from ${scenario.title}`,
      description: description.filter(Boolean).join(' '),
      circuit: drawing,
      analysis,
    },
    view: { ...DEFAULT_VIEW, victim: drawing.wires[0].name, effect: focus.effect, edge: focus.edge },
  };
}

/** The nearest that the range allows. */
function scaleThatMatches(excessAt: (scale: number) => number): number {
  const excess = (logScale: number): number => excessAt(Math.exp(logScale));
  const now = excess(0);
  if (!(Math.abs(now) > 0.005)) return 1;
  const far = (now < 0 ? 1 : -1) * Math.log(WIDEST_SCALE);
  const there = excess(far);
  return Math.exp(now * there < 0 ? findRoot(excess, 0, now, far, there, 2e-3) : far);
}

function castOf(
  victim: Victim,
  { sink, edge, effect }: Focus,
): { chiefs: Neighbour[]; rest: Neighbour | null; restCount: number } {
  const problem = victim.problem(sink, edge, effect);
  const { time, moves } = worstAlignment(problem);
  const windows = aggressorWindows(problem);
  const span = 2 * (problem.response.quiet.ramp + Math.abs(time - problem.launch));
  const active = victim.model.aggressors
    .flatMap(({ net, capacitance, passed = capacitance }, k) => {
      const move = moves[k];
      if (!move || move.sign < 0) return [];
      const free = { early: move.time - span, late: move.time + span };
      const window = isBounded(windows[k]) ? windows[k] : free;
      const direct = capacitance > 0;
      return {
        name: victim.circuit.nets[net].name,
        net,
        coupling: passed,
        window,
        free,
        direct,
        harm: move.harm,
        peak: problem.threats[k].pulse.turns.peak,
      };
    })
    .sort((a, b) => b.harm - a.harm);
  const total = active.reduce((sum, { harm }) => sum + harm, 0);
  const chiefs = active
    .filter(({ direct }) => direct)
    .filter(({ harm }, rank) => rank === 0 || (rank < MOST_CHIEFS && harm >= LEAST_SHARE * total));
  const others = active.filter((each) => !chiefs.includes(each));
  const typical = others.find(({ direct }) => direct) ?? chiefs.at(0);
  const harm = others.reduce((sum, each) => sum + each.harm, 0);
  if (!typical || harm < 0.01 * total) return { chiefs, rest: null, restCount: 0 };
  const rest = {
    name: 'the rest',
    net: typical.net,
    coupling: (typical.coupling * harm) / typical.peak,
    window: typical.free,
  };
  return { chiefs, rest, restCount: others.length };
}

/** The victim is the first wire. `shift` moves its window. */
function layOut(
  victim: Victim,
  { sink, edge, effect }: Focus,
  neighbours: readonly Neighbour[],
  cellNames: readonly (string | undefined)[],
  shift: number,
): Drawing {
  const { circuit } = victim;
  const technology = technologyOf(gateTechnology(circuit));
  const perUm = couplingPerUm(technology.section, technology.minWidthUm, technology.minSpacingUm);
  const { ramps } = victim.linear.model.setup(edge, effect);
  const names = new Set<string>();
  const wireOf = (name: string, net: number, own: Edge, coupling: number, window: Interval): DrawnWire => {
    const { capacitance, resistance } = lumpOf(circuit.nets[net], net);
    const lags = lagsOf(circuit.nets[net], net);
    const isVictim = net === victim.net;
    const lag = isVictim ? lags[sink] : resistance * capacitance;
    const { resistance: driving, fastRamp } = circuit.nets[net].driver[own];
    const [earlyPs, latePs] = [window.early, window.late].map((time) => Number(time.toFixed(1)));
    const driver = {
      resistanceOhm: toFourDigits(1000 * driving),
      rampPs: toFourDigits(isVictim ? ramps[0] : fastRamp),
    };
    const cell = cellOf(
      circuit.nets[net],
      cellNames[net],
      isVictim && effect === 'slowdown' ? 'slowest' : 'fastest',
      capacitance,
    );
    return newWire({
      name: uniqueName(name, names),
      colour: names.size - 1,
      driver: cell ? { ...driver, cell } : driver,
      input: { kind: 'window', earlyPs, latePs, edges: isVictim && effect === 'glitch' ? 'none' : own },
      loadFf: 0,
      groundFf: toFourDigits(Math.max(capacitance - coupling, 0.05 * capacitance)),
      // An even wire's Elmore delay is half its resistance times its capacitance.
      resistanceOhm: toFourDigits((2000 * lag) / capacitance),
    });
  };

  const launch = victim.launch[edge];
  const own = isBounded(launch) ? launch : { early: 0, late: 0 };
  const coupling = neighbours.reduce((sum, each) => sum + each.coupling, 0);
  const victimWire = wireOf(circuit.nets[victim.net].name, victim.net, edge, coupling, {
    early: own.early + shift,
    late: own.late + shift,
  });
  const sides: { wire: DrawnWire; length: number }[][] = [[], []];
  const lengthOf = (side: (typeof sides)[number]): number => side.reduce((sum, { length }) => sum + length, 0);
  for (const { name, net, coupling: each, window } of neighbours) {
    const wire = wireOf(name, net, harmfulEdge(edge, effect), each, window);
    sides[lengthOf(sides[1]) < lengthOf(sides[0]) ? 1 : 0].push({ wire, length: Math.max(0.1, each / perUm) });
  }
  const length = Math.max(...sides.map((side) => lengthOf(side) / (1 - GAP * (side.length + 1))), 5);
  const placed = sides.flatMap((side, index) => {
    const gap = (length - lengthOf(side)) / (side.length + 1);
    return side.map(({ wire, length: span }, k) => {
      const fromUm = tidy((k + 1) * gap + lengthOf(side.slice(0, k)));
      return { ...wire, track: 2 * index, fromUm, toUm: tidy(fromUm + span) };
    });
  });
  const wires = [{ ...victimWire, track: 1, toUm: tidy(length) }, ...placed];
  return { kind: 'drawing', technology: technology.id, wires, couplingOverrides: [] };
}

function cellOf(
  { driver: { rise, fall } }: Net,
  name: string | undefined,
  arc: 'fastest' | 'slowest',
  load: number,
): DrawnWire['driver']['cell'] {
  if (!rise.gate || !fall.gate) return undefined;
  return {
    name: name ?? 'the port’s driving cell',
    rise: cellEdgeOf(rise.gate, arc, load),
    fall: cellEdgeOf(fall.gate, arc, load),
  };
}

/** The end of a hierarchical name says the most. */
function uniqueName(name: string, taken: Set<string>): string {
  let unique = name.slice(-MAX_NAME_LENGTH);
  for (let copy = 2; taken.has(unique); copy++) unique = `${name} ${copy}`.slice(-MAX_NAME_LENGTH);
  taken.add(unique);
  return unique;
}
