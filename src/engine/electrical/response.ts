import { extremeCrossing } from './crossing';
import { doubles } from './doubles';
import type { Modes } from './reduce';
import { estimatePeak } from './turns';
import { Waveform } from './waveform';

/** A sink's responses to rising sources. A falling edge mirrors them. */
export class SinkResponse {
  readonly quiet: Waveform;
  /** From the source's 50% to the sink's, with every aggressor quiet. */
  readonly quietDelay: number;
  private knownPulses: Waveform[] | null = null;
  private knownPeaks: number[] | null = null;

  /** `ramps` are by member of the cluster, the victim first. */
  constructor(
    private readonly modes: Modes,
    readonly ramps: readonly number[],
  ) {
    this.quiet = new Waveform(modes, 0, ramps[0]);
    this.quietDelay = extremeCrossing(this.quiet, 0, [], 1, Math.LN2 * this.quiet.lag * this.quiet.ramp);
  }

  /** By aggressor. */
  get pulses(): readonly Waveform[] {
    return (this.knownPulses ??= this.ramps.slice(1).map((_, aggressor) => this.pulse(aggressor)));
  }

  /** One of `pulses`, with the peak of `peaks` as its only turn. A whole design has too many to keep, and needs few. */
  simplePulse(aggressor: number): Waveform {
    const { peaks } = this;
    return this.pulse(aggressor).peakingAt(peaks[2 * aggressor + 1], peaks[2 * aggressor]);
  }

  private pulse(aggressor: number): Waveform {
    return new Waveform(this.modes, aggressor + 1, this.ramps[aggressor + 1]);
  }

  /** Each pulse's height and then its time, quickly and to about a thousandth. */
  get peaks(): readonly number[] {
    if (this.knownPeaks) return this.knownPeaks;
    const peaks = doubles(2 * (this.ramps.length - 1));
    for (let aggressor = 0; aggressor < this.ramps.length - 1; aggressor++) {
      if (estimatePeak(this.modes, aggressor + 1, this.ramps[aggressor + 1], peaks, 2 * aggressor)) continue;
      const { peak, peakTime } = this.pulse(aggressor).turns;
      peaks[2 * aggressor] = peak;
      peaks[2 * aggressor + 1] = peakTime;
    }
    return (this.knownPeaks = peaks);
  }
}
