/** One victim's waveforms at each sink, worked out on demand and kept while its cluster stays the same. */
import { neighboursOf, type Circuit, type Neighbour, type Net, type Wire } from '../circuit/circuit';
import { EDGES, opposite, type Edge } from '../circuit/windows';
import { buildCluster, type Cluster } from './cluster';
import { EXACT, type Precision } from './precision';
import { twinSinks } from './twins';
import { reduce } from './reduce';
import { SinkResponse } from './response';

export type Effect = 'slowdown' | 'speedup' | 'glitch';

const EFFECTS: readonly Effect[] = ['slowdown', 'speedup', 'glitch'];

/** The linear driver of each member of the cluster, victim first. */
export interface DriverSetup {
  readonly resistances: readonly number[];
  readonly ramps: readonly number[];
}

export type { SinkResponse };

/** The aggressors' edge whose pulse brings the effect about. For a glitch, `edge` is the bump's direction. */
export function harmfulEdge(edge: Edge, effect: Effect): Edge {
  return effect === 'slowdown' ? opposite(edge) : edge;
}

interface Case {
  readonly setup: DriverSetup;
  readonly responses: (SinkResponse | undefined)[];
}

export class VictimModel {
  readonly aggressors: readonly Neighbour[];
  /** Net indices: the victim, then its aggressors. */
  readonly members: readonly number[];
  /** By sink: the one whose solution it shares, which is itself unless the precision allows otherwise. */
  readonly twins: readonly number[];
  private readonly nets: readonly Net[];
  private readonly cases: (Case | undefined)[] = [];

  constructor(
    private circuit: Circuit,
    net: number,
    private readonly precision: Precision,
  ) {
    this.aggressors = neighboursOf(circuit, net);
    this.members = [net, ...this.aggressors.map((aggressor) => aggressor.net)];
    this.nets = this.members.map((member) => circuit.nets[member]);
    this.twins = twinSinks(this.nets[0], net, this.precision);
  }

  setup(edge: Edge, effect: Effect): DriverSetup {
    return this.caseFor(edge, effect).setup;
  }

  response(sink: number, edge: Edge, effect: Effect): SinkResponse {
    const { setup, responses } = this.caseFor(edge, effect);
    const twin = this.twins[sink];
    return (responses[twin] ??= respond(this.cluster(), setup, this.nets[0].sinks[twin].node, this.precision));
  }

  /** Carries the model over to an edited circuit, unless the edit touched the cluster electrically. */
  adopt(circuit: Circuit): boolean {
    const fits = (member: number, index: number): boolean =>
      member < circuit.nets.length && electricallySame(circuit.nets[member], this.nets[index]);
    if (circuit !== this.circuit && !this.members.every(fits)) return false;
    this.circuit = circuit;
    return true;
  }

  private cluster(): Cluster {
    if (lastCluster?.model !== this) lastCluster = { model: this, cluster: buildCluster(this.circuit, this.members) };
    return lastCluster.cluster;
  }

  /** Drivers that rise and fall alike give the same setup in every case, and then share one reduction. */
  private caseFor(edge: Edge, effect: Effect): Case {
    const index = 2 * EFFECTS.indexOf(effect) + EDGES.indexOf(edge);
    const known = this.cases[index];
    if (known) return known;
    const setup = driverSetup(this.nets, edge, effect);
    const same = this.cases.find((other) => other && sameSetup(other.setup, setup));
    return (this.cases[index] = same ?? { setup, responses: [] });
  }
}

/** A victim's sinks are reduced one after another, and its flat network is too large to keep for every net. */
let lastCluster: { model: VictimModel; cluster: Cluster } | null = null;

const models = new Map<Precision, WeakMap<Wire, VictimModel>>();

export function victimModel(circuit: Circuit, net: number, precision = EXACT): VictimModel {
  const { wire } = circuit.nets[net];
  let byWire = models.get(precision);
  if (!byWire) models.set(precision, (byWire = new WeakMap()));
  let model = byWire.get(wire);
  if (model?.members[0] !== net || !model.adopt(circuit))
    byWire.set(wire, (model = new VictimModel(circuit, net, precision)));
  return model;
}

function driverSetup([victim, ...aggressors]: readonly Net[], edge: Edge, effect: Effect): DriverSetup {
  const own = victim.driver[edge];
  const drives = aggressors.map(({ driver }) => driver[harmfulEdge(edge, effect)]);
  return {
    resistances: [
      effect === 'glitch' ? victim.driver[opposite(edge)].holdingResistance : own.resistance,
      ...drives.map((drive) => drive.resistance),
    ],
    ramps: [effect === 'slowdown' ? own.slowRamp : own.fastRamp, ...drives.map((drive) => drive.fastRamp)],
  };
}

function respond(
  cluster: Cluster,
  { resistances, ramps }: DriverSetup,
  node: number,
  precision: Precision,
): SinkResponse {
  const modes = reduce(cluster, resistances, node, Math.min(...ramps), precision);
  return new SinkResponse(modes, ramps);
}

function sameSetup(a: DriverSetup, b: DriverSetup): boolean {
  return a.ramps.every((ramp, k) => ramp === b.ramps[k] && a.resistances[k] === b.resistances[k]);
}

function electricallySame(a: Net, b: Net): boolean {
  if (a === b) return true;
  const sameDrive = (edge: Edge): boolean => {
    const [x, y] = [a.driver[edge], b.driver[edge]];
    return (
      x.resistance === y.resistance &&
      x.holdingResistance === y.holdingResistance &&
      x.fastRamp === y.fastRamp &&
      x.slowRamp === y.slowRamp
    );
  };
  return (
    a.wire === b.wire &&
    EDGES.every(sameDrive) &&
    a.sinks.length === b.sinks.length &&
    a.sinks.every(({ node, load }, k) => node === b.sinks[k].node && load === b.sinks[k].load)
  );
}
