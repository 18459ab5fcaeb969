import { extremeCrossing } from './crossing';
import type { GateEquivalent } from './gate-equivalent';
import { FadingPulse, ShiftedEdge } from './gate-waveforms';
import type { Modes } from './reduce';
import { Waveform } from './waveform';

/** Where a victim's real gate departs from its linear driver. */
export interface Departures {
  readonly gate?: GateEquivalent | null;
  /** The modes of the edge, if not those of the pulses. */
  readonly edgeModes?: Modes;
  /** The edge is moved to have this delay. */
  readonly quietDelay?: number;
}

/** A sink's responses to rising sources. A falling edge mirrors them. */
export class SinkResponse {
  readonly quiet: Waveform;
  /** From the source's 50% to the sink's, with every aggressor quiet. */
  readonly quietDelay: number;
  private readonly gate: GateEquivalent | null;
  private knownPulses: Waveform[] | null = null;

  /** `ramps` are by member of the cluster, the victim first. */
  constructor(
    private readonly modes: Modes,
    readonly ramps: readonly number[],
    { gate = null, edgeModes = modes, quietDelay }: Departures = {},
  ) {
    const edge = new Waveform(edgeModes, 0, ramps[0]);
    const delay = extremeCrossing(edge, 0, [], 1, Math.LN2 * edge.lag * edge.ramp);
    this.quiet = quietDelay === undefined ? edge : new ShiftedEdge(edge, quietDelay - delay);
    this.quietDelay = quietDelay ?? delay;
    this.gate = gate;
  }

  /** The slowest time constant of its pulses. */
  get settling(): number {
    return this.modes.timeConstants[0];
  }

  /** They are made again if they are asked for. */
  dropPulses(): void {
    this.knownPulses = null;
  }

  /** By aggressor. */
  get pulses(): readonly Waveform[] {
    if (this.knownPulses) return this.knownPulses;
    const { gate, ramps } = this;
    const modes = gate ? { ...this.modes, residues: this.modes.residues.map((each) => gate.gain * each) } : this.modes;
    const pulseOf = (ramp: number, k: number): Waveform => {
      const pulse = new Waveform(modes, k + 1, ramp);
      return gate && gate.memory < Infinity ? new FadingPulse(pulse, gate) : pulse;
    };
    return (this.knownPulses = ramps.slice(1).map(pulseOf));
  }
}
