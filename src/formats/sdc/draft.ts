/** Constraints while commands still add to them. */
import type { Place } from '../../engine/circuit/problems';
import type { Edge } from '../../engine/circuit/windows';
import type { Constraints, DrivingCell, PathException, PortDelay, Side } from '../../engine/design/constraints';
import type { DesignObject } from './design';

export type Sides = Partial<Record<Side, number>>;
export type EdgeSides = Record<Edge, Sides>;

export interface Waveform {
  readonly period: number;
  readonly edges: Readonly<Record<Edge, number>>;
}

/** A generated clock's master may be defined after it, so its waveform waits until the end. */
export interface Generation {
  readonly source: DesignObject;
  readonly master: string | null;
  readonly derive: (master: Waveform) => Waveform;
}

export interface ClockDraft extends DesignObject {
  readonly place: Place;
  readonly shape: Waveform | Generation;
  pins: readonly DesignObject[];
  propagated: boolean;
  readonly uncertainty: Sides;
  readonly sourceLatency: Sides;
  readonly networkLatency: Sides;
  readonly slew: EdgeSides;
}

export interface DelayDraft extends PortDelay {
  readonly delay: EdgeSides;
}

export function noValues(): EdgeSides {
  return { rise: {}, fall: {} };
}

export function assign(target: EdgeSides, edges: readonly Edge[], sides: readonly Side[], value: number): void {
  for (const edge of edges) for (const side of sides) target[edge][side] = value;
}

export class Draft {
  readonly clocks = new Map<string, ClockDraft>();
  readonly clockGroups: Constraints['clockGroups'][number][] = [];
  readonly interClockUncertainty = new Map<string, { from: string; to: string; uncertainty: Sides }>();
  readonly delays = { input: new Map<string, DelayDraft[]>(), output: new Map<string, DelayDraft[]>() };
  readonly loads = new Map<string, { pin: number; wire: number }>();
  readonly inputSlews = new Map<string, EdgeSides>();
  readonly drivingCells = new Map<string, DrivingCell>();
  readonly derates = {
    clock: { cell: { early: 1, late: 1 }, net: { early: 1, late: 1 } },
    data: { cell: { early: 1, late: 1 }, net: { early: 1, late: 1 } },
  };
  readonly exceptions: PathException[] = [];
  readonly constants = new Map<string, boolean>();
  readonly disabledArcs: Constraints['disabledArcs'][number][] = [];

  finish(clocks: Constraints['clocks']): Constraints {
    const { clockGroups, inputSlews, drivingCells, derates, exceptions, constants, disabledArcs } = this;
    return {
      clocks,
      clockGroups,
      interClockUncertainty: [...this.interClockUncertainty.values()],
      inputDelays: [...this.delays.input.values()].flat(),
      outputDelays: [...this.delays.output.values()].flat(),
      loads: new Map(Array.from(this.loads, ([port, { pin, wire }]) => [port, pin + wire])),
      inputSlews,
      drivingCells,
      derates,
      exceptions,
      constants,
      disabledArcs,
    };
  }
}
