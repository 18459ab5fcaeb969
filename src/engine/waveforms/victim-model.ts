/** One victim's waveforms at each sink, worked out on demand and kept while its cluster stays the same. */
import type { Circuit, Net, Wire } from '../circuit/circuit';
import { withLinearDrivers } from '../circuit/variants';
import { EDGES, opposite, type Edge } from '../circuit/windows';
import { aggressorsOf, type Aggressor } from './aggressors';
import { clusterOf, type Cluster } from './cluster';
import { doubles } from './doubles';
import { harmfulEdge, type Effect } from './effect';
import { gateEquivalent, gateSite, type GateEquivalent, type GateSite } from './gate-equivalent';
import { lagsOf, lumpOf } from './lump';
import { EXACT, type Precision } from './precision';
import { reduce, type Modes } from './reduce';
import { SinkResponse } from './response';
import { stillFits } from './staleness';
import { SHARPEST_REAL_RAMP, STEP_RAMP } from './thresholds';
import { isSharp, twinSinks } from './twins';

const EFFECTS: readonly Effect[] = ['slowdown', 'speedup', 'glitch'];

/** The linear driver of each member of the cluster, victim first. */
export interface DriverSetup {
  readonly resistances: readonly number[];
  readonly ramps: readonly number[];
  /** Present if the victim's are those of a real gate. */
  readonly gate: GateEquivalent | null;
}

interface Case {
  readonly setup: DriverSetup;
  readonly responses: (SinkResponse | undefined)[];
}

export class VictimModel {
  readonly aggressors: readonly Aggressor[];
  /** Net indices: the victim, then its aggressors. */
  readonly members: readonly number[];
  /** By sink: the one whose solution it shares, which is itself unless the precision allows otherwise. */
  readonly twins: readonly number[];
  /** The members as they were when the model was made. */
  readonly nets: readonly Net[];
  /** It is part of a routed design, under real gates. */
  readonly isRealDesign: boolean;
  private readonly cases: (Case | undefined)[] = [];
  /** The stamp of the last circuit that it was found to fit. */
  private fitted: number;
  private readonly realGates: boolean;
  private site: GateSite | null = null;
  /** Under real gates: the same cluster with linear drivers, whose quiet delays a drawing keeps. */
  private readonly linear: VictimModel | null;

  constructor(
    circuit: Circuit,
    net: number,
    private readonly precision: Precision,
  ) {
    this.fitted = stampOf(circuit);
    this.aggressors = aggressorsOf(circuit, net);
    this.members = [net, ...this.aggressors.map((aggressor) => aggressor.net)];
    this.nets = this.members.map((member) => circuit.nets[member]);
    this.realGates = circuit.realGates === true;
    this.isRealDesign = this.realGates && circuit.routed === true;

    const meetsSteps = this.isRealDesign && this.nets.some((each, member) => member > 0 && isSharp(each));
    this.twins = twinSinks(this.nets[0], net, meetsSteps ? EXACT : precision);
    const isDrawnGate = this.realGates && !circuit.routed && this.nets[0].driver.rise.gate;
    this.linear = isDrawnGate ? victimModel(withLinearDrivers(circuit), net, precision) : null;
  }

  setup(edge: Edge, effect: Effect): DriverSetup {
    return this.caseFor(edge, effect).setup;
  }

  response(sink: number, edge: Edge, effect: Effect): SinkResponse {
    const { setup, responses } = this.caseFor(edge, effect);
    const twin = this.twins[sink];
    return (responses[twin] ??= this.respond(setup, twin, edge, effect));
  }

  /** Null with linear drivers, and for a victim that no gate with tables drives. */
  gate(edge: Edge, effect: Effect): GateEquivalent | null {
    if (!this.realGates) return null;
    const { nets, members } = this;
    const netAt = (net: number): Net => nets[members.indexOf(net)];
    this.site ??= gateSite(nets[0], members[0], (net) => lumpOf(netAt(net), net));
    return gateEquivalent(this.site, edge, effect);
  }

  /** Carries the model over to an edited circuit, unless the edit changed the cluster by more than the precision allows. */
  adopt(circuit: Circuit): boolean {
    const stamp = stampOf(circuit);
    if (stamp === this.fitted) return true;
    const { members, nets, aggressors } = this;
    if (members[0] >= circuit.nets.length || circuit.nets[members[0]].wire !== nets[0].wire) return false;
    const now = aggressorsOf(circuit, members[0]);
    if (now.length !== aggressors.length || now.some(({ net }, k) => net !== aggressors[k].net)) return false;
    const couplings = aggressors.map(({ passed, capacitance }) => passed ?? capacitance);
    const solved = { members, couplings, realGates: this.realGates, netOf: (member: number): Net => nets[member] };
    if (!stillFits(solved, circuit.nets, this.precision.stalePs)) return false;
    this.fitted = stamp;
    return true;
  }

  private respond(setup: DriverSetup, sink: number, edge: Edge, effect: Effect): SinkResponse {
    const { resistances, ramps, gate } = setup;
    const { node, delay } = this.nets[0].sinks[sink];
    const fastest = ramps.reduce((least, ramp) => Math.min(least, ramp));
    const modesUnder = (drivers: readonly number[]): Modes =>
      reduce(this.cluster(), drivers, node, fastest, this.precision, gate?.pole || undefined);
    if (!this.realGates || effect === 'glitch') return new SinkResponse(modesUnder(resistances), ramps, { gate });
    const quietDelay =
      delay?.[edge][effect === 'slowdown' ? 'late' : 'early'] ?? this.linear?.response(sink, edge, effect).quietDelay;
    if (!gate) return new SinkResponse(modesUnder(resistances), ramps, { quietDelay });
    const { capacitance } = lumpOf(this.nets[0], this.members[0]);
    // A routed design's quiet timing grounds every coupling, so there the edge needs no cluster.
    const edgeModes = this.linear
      ? modesUnder(resistances.with(0, gate.pole / capacitance))
      : {
          timeConstants: [gate.pole + lagsOf(this.nets[0], this.members[0])[sink]],
          residues: [1],
          precision: this.precision,
        };
    return new SinkResponse(modesUnder(resistances), ramps, { gate, edgeModes, quietDelay });
  }

  private cluster(): Cluster {
    if (lastCluster?.model !== this) lastCluster = { model: this, cluster: clusterOf(this.members, this.nets) };
    return lastCluster.cluster;
  }

  /** Drivers that rise and fall alike give the same setup in every case, and then share one reduction. */
  private caseFor(edge: Edge, effect: Effect): Case {
    const index = 2 * EFFECTS.indexOf(effect) + EDGES.indexOf(edge);
    const known = this.cases[index];
    if (known) return known;
    const setup = driverSetup(this.nets, edge, effect, this.gate(edge, effect), this.isRealDesign);
    // A library's quiet delays, like a real gate, tell the cases apart.
    const apart = setup.gate || this.isRealDesign;
    const same = apart ? undefined : this.cases.find((other) => other && sameSetup(other.setup, setup));
    return (this.cases[index] = same ?? { setup, responses: [] });
  }
}

/** A victim's sinks are reduced one after another, and its flat network is too large to keep for every net. */
let lastCluster: { model: VictimModel; cluster: Cluster } | null = null;

const stamps = new WeakMap<Circuit, number>();
let stamped = 0;

/** Tells circuits apart without keeping them alive. */
function stampOf(circuit: Circuit): number {
  let stamp = stamps.get(circuit);
  if (stamp === undefined) stamps.set(circuit, (stamp = stamped++));
  return stamp;
}

/** A wire's latest model, and the one before it, which is wanted again once a trial edit is over. */
type KeptModels = Map<Precision, WeakMap<Wire, { latest: VictimModel; earlier?: VictimModel }>>;
const kept: Record<'linear' | 'real', KeptModels> = { linear: new Map(), real: new Map() };

export function victimModel(circuit: Circuit, net: number, precision = EXACT): VictimModel {
  const { wire } = circuit.nets[net];
  const models = circuit.realGates ? kept.real : kept.linear;
  let byWire = models.get(precision);
  if (!byWire) models.set(precision, (byWire = new WeakMap()));
  const { latest, earlier } = byWire.get(wire) ?? {};
  if (latest?.members[0] === net && latest.adopt(circuit)) return latest;
  const model =
    earlier?.members[0] === net && earlier.adopt(circuit) ? earlier : new VictimModel(circuit, net, precision);
  byWire.set(wire, { latest: model, earlier: latest });
  return model;
}

function driverSetup(
  nets: readonly Net[],
  edge: Edge,
  effect: Effect,
  gate: GateEquivalent | null,
  isRealDesign: boolean,
): DriverSetup {
  const { driver } = nets[0];
  const resistances = doubles(nets.length);
  const ramps = doubles(nets.length);
  resistances[0] = effect === 'glitch' ? driver[opposite(edge)].holdingResistance : driver[edge].resistance;
  ramps[0] = effect === 'slowdown' ? driver[edge].slowRamp : driver[edge].fastRamp;
  if (gate) resistances[0] = gate.resistance;
  if (gate && effect !== 'glitch') ramps[0] = gate.ramp;
  const rising = harmfulEdge(edge, effect) === 'rise';
  for (let member = 1; member < nets.length; member++) {
    const drive = rising ? nets[member].driver.rise : nets[member].driver.fall;
    resistances[member] = drive.resistance;
    ramps[member] = isRealDesign && drive.fastRamp <= STEP_RAMP ? SHARPEST_REAL_RAMP : drive.fastRamp;
  }
  return { resistances, ramps, gate };
}

function sameSetup(a: DriverSetup, b: DriverSetup): boolean {
  return a.ramps.every((ramp, k) => ramp === b.ramps[k] && a.resistances[k] === b.resistances[k]);
}
