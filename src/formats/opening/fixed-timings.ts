/** A design's timings under the last few sets of fixes. A new set is timed from the one that it is most like. */
import { setOriginal } from '../../engine/circuit/variants';
import type { Timing } from '../../engine/design/delay/time-design';
import type { Fix } from '../../engine/design/fixes';

/** The fixes in place, and a trial or two on top of them. */
const KEPT = 3;

interface Entry<Timed> {
  readonly fixes: readonly string[];
  readonly timing: Timed;
}

export class FixedTimings<Timed extends Timing> {
  /** The most recently used last. */
  private recent: Entry<Timed>[] = [];

  constructor(private readonly unfixed: Timed) {}

  with(given: readonly Fix[], time: (base: Timed) => Timed): Timed {
    const fixes = given.map((fix) => JSON.stringify(fix));
    const wanted = new Set(fixes);
    const distance = (entry: Entry<Timed>): number =>
      entry.fixes.length + fixes.length - 2 * entry.fixes.filter((fix) => wanted.has(fix)).length;
    const unfixed = { fixes: [], timing: this.unfixed };
    const known = this.recent.find((entry) => entry.fixes.join() === fixes.join());
    const nearest =
      known ?? this.recent.reduce((best, entry) => (distance(entry) < distance(best) ? entry : best), unfixed);
    const made = known ?? { fixes, timing: time(nearest.timing) };
    if (!known) {
      // Otherwise each would keep all before it alive.
      setOriginal(nearest.timing.design.circuit, null);
      setOriginal(made.timing.design.circuit, nearest.timing.design.circuit);
    }
    const used = new Set([nearest, made].filter((entry) => entry !== unfixed));
    this.recent = [...this.recent.filter((entry) => !used.has(entry)), ...used].slice(-KEPT);
    return made.timing;
  }
}
