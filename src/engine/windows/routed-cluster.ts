/** One victim's cluster in a routed design. It outlives the edits that leave it alone, and so does its solution. */
import type { Circuit, Net } from '../circuit/circuit';
import type { Edge } from '../circuit/windows';
import type { Effect } from '../waveforms/effect';
import { gateEquivalent, gateSite } from '../waveforms/gate-equivalent';
import type { Growth } from '../waveforms/growth';
import { highestPeaks, type ClusterToSolve } from '../waveforms/kernel/kernel';
import { packedGates } from '../waveforms/kernel/pack';
import { lagsOf, lumpsOf } from '../waveforms/lump';
import { EXACT, ROUTED } from '../waveforms/precision';
import { isSharp, twinSinks } from '../waveforms/twins';
import { EDGE_OFFSET } from './arrivals';

/** What each column of a slot asks about. */
export const COLUMNS = [
  ['rise', 'speedup'],
  ['rise', 'slowdown'],
  ['fall', 'speedup'],
  ['fall', 'slowdown'],
] as const;

/** In a speedup the aggressors move the victim's way, so a rise there stands for a victim held low. */
const GLITCH_COLUMNS = [['rise', 'glitch'], null, ['fall', 'glitch'], null] as const;
/** The kernel counts no undershoot, which can add a little to a glitch. This leaves ample room for that. */
const CEILING_MARGIN = 1.5;

const NONE: readonly number[] = [];
const ONE_SINK: readonly number[] = [0];

export class RoutedCluster {
  /** Net indices, the victim first. */
  readonly members: readonly number[];
  /** As in a `Growth`, under any of the edits that it has outlived. */
  contenders = NONE;
  /** The whole circuit's, as they were when it was made. */
  readonly nets: readonly Net[];
  readonly realGates: boolean;
  /** By sink: the one whose solution it shares, and where that one is among the nodes that are solved. */
  readonly twins = ONE_SINK;
  readonly places = ONE_SINK;
  solution: Float64Array | null = null;
  /** Only while there is no solution. They take longer to find than it does. */
  private gates: readonly number[] | null = null;
  private ceiling: number | null = null;

  constructor({ nets, realGates = false }: Circuit, { members, contenders }: Growth) {
    this.members = members.slice();
    this.nets = nets;
    this.realGates = realGates;
    this.watch(contenders);
    const victim = nets[members[0]];
    if (victim.sinks.length === 1) return;
    const meetsSteps = realGates && members.some((net, member) => member > 0 && isSharp(nets[net]));
    const twins = twinSinks(victim, members[0], meetsSteps ? EXACT : ROUTED);
    let count = 0;
    const own = twins.map((twin, sink) => (twin === sink ? count++ : -1));
    this.twins = twins;
    this.places = twins.map((twin) => own[twin]);
  }

  watch(contenders: readonly number[]): void {
    const known = this.contenders;
    if (contenders.length > 0) this.contenders = known.concat(contenders.filter((net) => !known.includes(net)));
  }

  toSolve(): ClusterToSolve {
    return { members: this.members, nodes: this.nodes(), gates: (this.gates ??= this.gatesFor(COLUMNS)) };
  }

  keep(solution: Float64Array): void {
    this.solution = solution;
    this.gates = null;
  }

  glitchCeiling(): number {
    if (this.ceiling !== null) return this.ceiling;
    const { members, nets } = this;
    const { rise, fall } = nets[members[0]].driver;
    const held = {
      rise: { ...rise, resistance: fall.holdingResistance },
      fall: { ...fall, resistance: rise.holdingResistance },
    };
    const cluster = { members, nodes: this.nodes(), gates: this.gatesFor(GLITCH_COLUMNS), driver: held };
    return (this.ceiling = CEILING_MARGIN * highestPeaks(cluster, nets, [EDGE_OFFSET.rise, EDGE_OFFSET.fall]));
  }

  private nodes(): number[] {
    const { sinks } = this.nets[this.members[0]];
    const nodes: number[] = [];
    for (let sink = 0; sink < sinks.length; sink++) if (this.twins[sink] === sink) nodes.push(sinks[sink].node);
    return nodes;
  }

  private gatesFor(columns: readonly (readonly [Edge, Effect] | null)[]): readonly number[] {
    if (!this.realGates) return NONE;
    const { nets, twins } = this;
    const [net, lumps] = [this.members[0], lumpsOf(nets)];
    const site = gateSite(nets[net], net, (member) => lumps.of(member));
    return packedGates(
      columns.map((column) => column && gateEquivalent(site, column[0], column[1])),
      lagsOf(nets[net], net).filter((_, sink) => twins[sink] === sink),
    );
  }
}
