/** Tagged arrivals over the whole design, in flat arrays. An entry is one tag on one net. */
import type { Arc } from '../../circuit/circuit';
import { topologicalOrder } from '../../circuit/graph';
import { EDGES } from '../../circuit/windows';
import { EDGE_OFFSET, SLOT } from '../../windows/arrivals';
import type { TimedDesign } from '../timed-design';
import { ClockNetwork } from './clock-network';
import { columnOf, StageNoise, type Crosstalk } from './crosstalk';
import { gateArcs, launchesByNet } from './pins';
import type { Start } from './starts';
import { Tags } from './tags';

/** In place of a tag: the path goes no further. */
const CUT = -1;

export class TimingGraph {
  readonly order: Int32Array;
  readonly arcs: readonly (readonly Arc[])[];
  readonly tags: Tags;
  readonly noise: StageNoise;
  readonly clocks: ClockNetwork;
  /** By net: its entries are those from `first` up to `end`. */
  readonly first: Int32Array;
  readonly end: Int32Array;
  /** By entry: its tag, and where its slots begin in `times`. The source's comes first, then each sink's. */
  readonly tagOf: number[] = [];
  readonly slotOf: number[] = [];
  times: Float64Array;
  starts = new Map<number, Start[]>();
  /** The length of `times` that is in use. */
  used = 0;

  constructor(
    readonly design: TimedDesign,
    crosstalk: Crosstalk,
  ) {
    this.order = topologicalOrder(design.circuit);
    this.arcs = gateArcs(design);
    this.tags = new Tags(design.constraints);
    this.noise = new StageNoise(design.circuit, crosstalk);
    this.clocks = new ClockNetwork(design, this.arcs, launchesByNet(design), this.noise);
    // Most nets have one tag.
    this.times = new Float64Array(
      Math.ceil(1.1 * SLOT * design.circuit.nets.reduce((sum, { sinks }) => sum + 1 + sinks.length, 0)),
    );
    this.first = new Int32Array(this.order.length);
    this.end = new Int32Array(this.order.length);
  }

  /** Replaces all arrivals with those that follow from these starts. */
  propagate(starts: readonly Start[]): void {
    this.tagOf.length = this.slotOf.length = this.used = 0;
    this.starts = new Map();
    for (const start of starts) this.starts.set(start.net, [...(this.starts.get(start.net) ?? []), start]);
    for (let turn = 0; turn < this.order.length; turn++) {
      const net = this.order[turn];
      this.first[net] = this.tagOf.length;
      this.reachSource(net);
      this.end[net] = this.tagOf.length;
      for (let entry = this.first[net]; entry < this.end[net]; entry++) this.reachSinks(net, this.slotOf[entry]);
    }
  }

  sinkSlot(entry: number, sink: number): number {
    return this.slotOf[entry] + SLOT * (1 + sink);
  }

  /** The tag that an entry's paths have at the far side of an arc into `net`. */
  tagThrough(entry: number, arc: Arc, net: number): number {
    const { tags, design } = this;
    if (!tags.followsPins) return this.tagOf[entry];
    const atInput = tags.past(
      this.tagOf[entry],
      design.circuit.nets[arc.fromNet].sinks[arc.fromSink].pin,
      arc.fromEdge,
    );
    return tags.list[atInput].cutAt === undefined ? tags.past(atInput, design.nets[net].driverPin, arc.toEdge) : CUT;
  }

  private reachSource(net: number): void {
    this.starts
      .get(net)
      ?.forEach(({ tag, edge, atPin, delay }) =>
        this.widen(net, tag, EDGE_OFFSET[edge], atPin.early + delay.early, atPin.late + delay.late),
      );
    const arcs = this.arcs[net];
    for (let k = 0; k < arcs.length; k++) {
      const arc = arcs[k];
      for (let entry = this.first[arc.fromNet]; entry < this.end[arc.fromNet]; entry++) {
        const from = this.sinkSlot(entry, arc.fromSink) + columnOf(arc.fromEdge, 'early');
        const early = this.times[from] + arc.minDelay;
        const late = this.times[from + 1] + arc.maxDelay;
        this.widen(net, this.tagThrough(entry, arc, net), columnOf(arc.toEdge, 'early'), early, late);
      }
    }
  }

  private widen(net: number, tag: number, offset: number, early: number, late: number): void {
    if (tag === CUT || (early === Infinity && late === -Infinity)) return;
    let entry = this.first[net];
    while (entry < this.tagOf.length && this.tagOf[entry] !== tag) entry++;
    const at = (entry === this.tagOf.length ? this.addEntry(net, tag) : this.slotOf[entry]) + offset;
    if (early < this.times[at]) this.times[at] = early;
    if (late > this.times[at + 1]) this.times[at + 1] = late;
  }

  private addEntry(net: number, tag: number): number {
    const at = this.used;
    this.used += SLOT * (1 + this.design.circuit.nets[net].sinks.length);
    if (this.used > this.times.length) {
      const grown = new Float64Array(2 * this.used);
      grown.set(this.times);
      this.times = grown;
    }
    for (let k = at; k < this.used; k++) this.times[k] = k % 2 === 0 ? Infinity : -Infinity;
    this.tagOf.push(tag);
    this.slotOf.push(at);
    return at;
  }

  private reachSinks(net: number, slot: number): void {
    const { times, noise } = this;
    const { sinks } = this.design.circuit.nets[net];
    for (let k = 0; k < EDGES.length; k++) {
      const edge = EDGES[k];
      const from = slot + columnOf(edge, 'early');
      const early = times[from];
      const late = times[from + 1];
      for (let sink = 0; sink < sinks.length; sink++) {
        const to = from + SLOT * (1 + sink);
        const delay = edge === 'rise' ? sinks[sink].delay?.rise : sinks[sink].delay?.fall;
        if (early < Infinity) times[to] = early + (delay?.early ?? 0) + noise.change(net, sink, edge, 'early', early);
        if (late > -Infinity) times[to + 1] = late + (delay?.late ?? 0) + noise.change(net, sink, edge, 'late', late);
      }
    }
  }
}
