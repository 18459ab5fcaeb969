/** Both edges of one net's stage, as they are kept: one list of numbers in place of dozens of intervals. */
import type { Driver } from '../../circuit/circuit';
import type { Edge, Interval } from '../../circuit/windows';
import { doubles } from '../../waveforms/doubles';
import type { GraphArc } from './graph-arc';
import type { Cause, Stage } from './stage';

/** A stage with what it was worked out from. Its causes are the net's arcs to this edge, and then its ports'. */
export interface TimedStage extends Stage {
  readonly causes: readonly Cause[];
  /** By sink: the least of a range, so that noise errs high. */
  readonly loads: readonly number[];
  /** What the net's load adds to the delay of whatever drives it from outside. */
  readonly portDelay: Interval;
}

/** The list has an `EDGE` for the rise and for the fall, a `SINK` for each of them at each sink, and an `ARC` for each arc. */
const [PIN_DELAY, SLEW, PORT_DELAY, EDGE] = [0, 1, 3, 5];
const [LOAD, WIRE_DELAY, PIN_SLEW, SINK] = [0, 1, 3, 5];
const [INPUT_SLEW, GATE_DELAY, ARC] = [0, 2, 4];

export class NetStages {
  readonly driver: Driver;
  readonly sinkCount: number;
  private readonly values: number[];

  constructor(rise: TimedStage, fall: TimedStage, arcs: readonly GraphArc[]) {
    this.driver = { rise: rise.drive, fall: fall.drive };
    this.sinkCount = rise.pinSlews.length;
    this.values = doubles(this.arcAt(arcs.length));
    this.store(rise, 'rise', arcs);
    this.store(fall, 'fall', arcs);
  }

  get arcCount(): number {
    return (this.values.length - this.arcAt(0)) / ARC;
  }

  /** From the source's 50% to the driving pin's. */
  pinDelay(edge: Edge): number {
    return this.values[edgeAt(edge) + PIN_DELAY];
  }

  slew(edge: Edge): Interval {
    return this.interval(edgeAt(edge) + SLEW);
  }

  portDelay(edge: Edge): Interval {
    return this.interval(edgeAt(edge) + PORT_DELAY);
  }

  load(sink: number, edge: Edge): number {
    return this.values[sinkAt(sink, edge) + LOAD];
  }

  wireDelay(sink: number, edge: Edge): Interval {
    return this.interval(sinkAt(sink, edge) + WIRE_DELAY);
  }

  pinSlew(sink: number, edge: Edge): Interval {
    return this.interval(sinkAt(sink, edge) + PIN_SLEW);
  }

  /** To the driving pin. */
  gateDelay(arc: number): Interval {
    return this.interval(this.arcAt(arc) + GATE_DELAY);
  }

  /** Whether an arc was timed at this slew. */
  wasTimedAt(arc: number, { early, late }: Interval): boolean {
    const at = this.arcAt(arc) + INPUT_SLEW;
    return this.values[at] === early && this.values[at + 1] === late;
  }

  private arcAt(arc: number): number {
    return 2 * (EDGE + SINK * this.sinkCount) + ARC * arc;
  }

  private interval(at: number): Interval {
    return { early: this.values[at], late: this.values[at + 1] };
  }

  private put(at: number, { early, late }: Interval): void {
    this.values[at] = early;
    this.values[at + 1] = late;
  }

  private store(stage: TimedStage, edge: Edge, arcs: readonly GraphArc[]): void {
    this.values[edgeAt(edge) + PIN_DELAY] = stage.pinDelay;
    this.put(edgeAt(edge) + SLEW, stage.slew);
    this.put(edgeAt(edge) + PORT_DELAY, stage.portDelay);
    for (let sink = 0; sink < this.sinkCount; sink++) {
      const at = sinkAt(sink, edge);
      this.values[at + LOAD] = stage.loads[sink];
      this.put(at + WIRE_DELAY, stage.wireDelays[sink]);
      this.put(at + PIN_SLEW, stage.pinSlews[sink]);
    }
    for (let arc = 0, cause = 0; arc < arcs.length; arc++) {
      if (arcs[arc].toEdge !== edge) continue;
      this.put(this.arcAt(arc) + INPUT_SLEW, stage.causes[cause].slew);
      this.put(this.arcAt(arc) + GATE_DELAY, stage.gateDelays[cause++]);
    }
  }
}

function edgeAt(edge: Edge): number {
  return edge === 'rise' ? 0 : EDGE;
}

function sinkAt(sink: number, edge: Edge): number {
  return 2 * (EDGE + SINK * sink) + (edge === 'rise' ? 0 : SINK);
}
