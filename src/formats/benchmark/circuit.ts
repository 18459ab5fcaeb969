/** A netlist of primitives as a circuit: stated gates and drivers, wires by fan-out, and seeded synthetic couplings. */
import { sum } from 'd3';
import {
  SINGLE_SHOT,
  symmetricDriver,
  type Arc,
  type Circuit,
  type Coupling,
  type Net,
} from '../../engine/circuit/circuit';
import { topologicalOrder } from '../../engine/circuit/graph';
import type { Logic } from '../../engine/circuit/logic';
import { InputError, type Notice } from '../../engine/circuit/problems';
import { crossing } from '../../engine/circuit/ramp-response';
import { seededRandom } from '../../engine/circuit/random';
import { EDGES, NEVER_SWITCHES, opposite, type Edge, type EdgeWindows } from '../../engine/circuit/windows';
import type { SourceFile } from '../scenario/scenario';
import { DRIVER, FANOUT_PER_DRIVER, GATE_DELAY_PS, PIN_LOAD_FF, SUPPLY_VOLTS, WIRE } from './assumptions';
import { gateNetlist, type GateNet } from './gates';
import { checkDepth } from './limits';
import { neighbouringPairs } from './placement';

/** A wire is two equal segments, with every sink at its end. */
const [MIDDLE, END] = [1, 2];
/** The share of the shorter wire along which two neighbours run. */
const OVERLAP = { least: 0.2, most: 0.8 };
const INVERTING = new Set<GateNet['kind']>(['not', 'nand', 'nor', 'xnor']);
const OPERATORS = {
  buf: 'and',
  not: 'and',
  and: 'and',
  nand: 'and',
  or: 'or',
  nor: 'or',
  xor: 'xor',
  xnor: 'xor',
} as const;

export function benchmarkCircuit(file: SourceFile, seed: number): { circuit: Circuit; notices: Notice[] } {
  const { nets: gates, notices } = gateNetlist(file);
  const bare = uncoupledNets(gates);
  const random = seededRandom(seed);
  const fanIns = gates.map(({ kind, inputs }) => (kind === 'dff' ? [] : inputs));
  const couplings = bare.map((): Coupling[] => []);
  const order = orderOf(bare, gates, file);
  checkDepth(gates, fanIns, order);
  for (const [a, b] of neighbouringPairs(fanIns, order, random)) {
    const shorter = lengthUm(Math.min(bare[a].sinks.length, bare[b].sinks.length));
    const capacitance = WIRE.couplingFfPerUm * shorter * random.between(OVERLAP.least, OVERLAP.most);
    const [node, farNode] = [MIDDLE + random.below(2), MIDDLE + random.below(2)];
    couplings[a].push({ node, farNet: b, farNode, capacitance });
    couplings[b].push({ node: farNode, farNet: a, farNode: node, capacitance });
  }
  const nets = bare.map((net, index) => withDelays({ ...net, wire: { ...net.wire, couplings: couplings[index] } }));
  return { circuit: { nets, timebases: SINGLE_SHOT, supplyVolts: SUPPLY_VOLTS, routed: true }, notices: [...notices] };
}

function orderOf(nets: readonly Net[], gates: readonly GateNet[], file: SourceFile): Int32Array {
  try {
    return topologicalOrder({ nets });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const line = gates.find(({ name }) => error.message.includes(` ${name} →`))?.line;
    throw new InputError(error.message, { file: file.name, line });
  }
}

const lengthUm = (sinks: number): number => WIRE.baseUm + WIRE.umPerSink * sinks;
const at = (time: number): EdgeWindows => ({ rise: { early: time, late: time }, fall: { early: time, late: time } });

function uncoupledNets(gates: readonly GateNet[]): Net[] {
  const pins = gates.map((): string[] => []);
  const sinksRead = gates.map(({ kind, instance, inputs }) =>
    inputs.map((input, k) => pins[input].push(`${instance}/${kind === 'dff' ? 'D' : `A${k + 1}`}`) - 1),
  );
  return gates.map((gate, index) => {
    const { name, kind, isOutput } = gate;
    const own = isOutput || pins[index].length === 0 ? [...pins[index], name] : pins[index];
    const length = lengthUm(own.length);
    const [ground, resistance] = [WIRE.groundFfPerUm * length, (WIRE.ohmPerUm * length) / 2000];
    return {
      name,
      wire: {
        groundCaps: [ground / 4, ground / 2, ground / 4],
        resistors: [MIDDLE, END].map((to) => ({ from: to - 1, to, resistance })),
        couplings: [],
      },
      driver: symmetricDriver(DRIVER.resistanceOhm / 1000 / Math.max(1, own.length / FANOUT_PER_DRIVER), DRIVER.rampPs),
      sinks: own.map((pin) => ({ pin, node: END, load: PIN_LOAD_FF })),
      input: kind === 'input' ? at(0) : kind === 'dff' ? at(GATE_DELAY_PS.dff) : NEVER_SWITCHES,
      arcs: arcsOf(gate, sinksRead[index]),
      logic: logicOf(gate),
      timebase: 0,
    };
  });
}

function arcsOf({ kind, inputs }: GateNet, sinks: readonly number[]): Arc[] {
  if (typeof kind === 'boolean' || kind === 'input' || kind === 'dff') return [];
  const delay = GATE_DELAY_PS[kind];
  const results = (edge: Edge): readonly Edge[] =>
    OPERATORS[kind] === 'xor' ? EDGES : [INVERTING.has(kind) ? opposite(edge) : edge];
  return inputs.flatMap((fromNet, k) =>
    EDGES.flatMap((fromEdge) =>
      results(fromEdge).map((toEdge) => ({
        fromNet,
        fromSink: sinks[k],
        fromEdge,
        toEdge,
        minDelay: delay,
        maxDelay: delay,
      })),
    ),
  );
}

function logicOf({ kind, inputs }: GateNet): Logic<number> | undefined {
  if (typeof kind === 'boolean') return { op: 'constant', value: kind };
  if (kind === 'input' || kind === 'dff') return undefined;
  const of = inputs.map((input): Logic<number> => ({ op: 'input', input }));
  const plain = of.length === 1 ? of[0] : { op: OPERATORS[kind], of };
  return INVERTING.has(kind) ? { op: 'not', of: plain } : plain;
}

/** The driver's ramp through one pole at the Elmore delay, with every coupling grounded. */
function withDelays(net: Net): Net {
  const { wire, driver, sinks } = net;
  const caps = [...wire.groundCaps];
  caps[END] += sum(sinks, ({ load }) => load);
  for (const { node, capacitance } of wire.couplings) caps[node] += capacitance;
  const tau = sum(caps, (cap, node) => cap * (driver.rise.resistance + node * wire.resistors[0].resistance));
  const delay = at(crossing({ taus: [tau], weights: [1] }, DRIVER.rampPs, 0.5) - DRIVER.rampPs / 2);
  return { ...net, sinks: sinks.map((sink) => ({ ...sink, delay })) };
}
