/** The waveform model's change of delay for a whole routed design, where the WebAssembly kernel does the work. */
import { ANY_TIME, inOtherMode, victimTimebase, type Circuit } from '../circuit/circuit';
import { changeDrift, hasKernel, isLoaded, load, worstChange } from '../waveforms/kernel/kernel';
import { SLOT, type Arrivals } from './arrivals';
import { launchTable } from './launch-table';
import { COLUMNS, type RoutedCluster } from './routed-cluster';
import { routedClusters, type RoutedClusters } from './routed-clusters';
import { CoarseVictim } from './victim';

/** Gives each net's launch in one state of the iteration. */
export interface LaunchWriter {
  /** Fills the slot that begins at `into[at]`. */
  write(net: number, arrivals: Arrivals, into: Float64Array, at: number): void;
}

/** Quicker ways to the launches now, and to those of an earlier search of the same cluster. */
export interface Revisit {
  readonly now: LaunchWriter;
  readonly before: LaunchWriter;
}

const ONCE = [Infinity];
let victims = 0;

/** One net among its aggressors, which keep to their windows or may all switch at any time. */
export class RoutedVictim {
  /** By sink: the one whose answer it shares. */
  readonly twins: readonly number[];
  private readonly id = ++victims;
  /** One for each mode. Infinite where windows do not repeat. */
  private readonly periods: readonly number[];
  private readonly clusters: RoutedClusters;
  private readonly cluster: RoutedCluster;
  private general: CoarseVictim | null = null;

  constructor(
    private readonly circuit: Circuit,
    private readonly net: number,
    private readonly arrivals: Arrivals,
    private readonly aggressors: 'windows' | 'always' = 'windows',
    private readonly revisit: Revisit | null = null,
  ) {
    this.clusters = routedClusters(circuit);
    this.cluster = this.clusters.of(net);
    this.twins = this.cluster.twins;
    const index = victimTimebase(circuit.nets[net]);
    const timebase = index === ANY_TIME ? null : circuit.timebases[index];
    this.periods = timebase ? (timebase.modePeriods ?? [timebase.period ?? Infinity]) : ONCE;
  }

  /** The worst signed change of delay to a sink, for the time in one column of a slot, launched at `launch`. */
  change(sink: number, column: number, launch: number): number {
    const { cluster, periods } = this;
    if (cluster.members.length === 1 || !Number.isFinite(launch)) return 0;
    if (!isLoaded(this.id)) {
      if (!hasKernel()) return this.changeWithoutKernel(sink, column, launch);
      this.load();
    }
    const quietDelay = this.quietDelay(sink, column);
    let worst = worstChange(cluster.places[sink], column, launch, periods[0], quietDelay);
    for (let mode = 1; mode < periods.length; mode++) {
      const change = worstChange(cluster.places[sink], column, launch, periods[mode], quietDelay);
      if (Math.abs(change) > Math.abs(worst)) worst = change;
    }
    return worst;
  }

  /** About the most that `change` can differ from that of the earlier search, which was launched at `before`. */
  drift(sink: number, column: number, launch: number, before: number): number {
    if (!isLoaded(this.id)) this.load();
    const [place, quietDelay] = [this.cluster.places[sink], this.quietDelay(sink, column)];
    let most = 0;
    for (let mode = 0; mode < this.periods.length; mode++)
      most = Math.max(most, changeDrift(place, column, launch, before, this.periods[mode], quietDelay));
    return most;
  }

  private quietDelay(sink: number, column: number): number {
    const { realGates, nets } = this.circuit;
    const delays = realGates ? nets[this.net].sinks[this.twins[sink]].delay : undefined;
    if (!delays) return NaN;
    const delay = column < 2 ? delays.rise : delays.fall;
    return column % 2 === 1 ? delay.late : delay.early;
  }

  /** The general search, which is several times slower. */
  private changeWithoutKernel(sink: number, column: number, launch: number): number {
    const victim = (this.general ??= new CoarseVictim(this.circuit, this.net, this.arrivals, this.aggressors));
    const [edge, effect] = COLUMNS[column];
    return victim.harm(sink, edge, effect, launch);
  }

  private load(): void {
    const { circuit, cluster, revisit } = this;
    const length = SLOT * (cluster.members.length - 1);
    const { into, at } = load(this.id, this.clusters.solutionOf(cluster), length);
    const table = this.aggressors === 'windows' ? (revisit?.now ?? launchTable(circuit, this.arrivals)) : null;
    this.writeWindows(table, into, at);
    if (revisit) this.writeWindows(revisit.before, into, at + length);
  }

  /** Each aggressor's launch, or all time if it is not timed against the victim. */
  private writeWindows(table: LaunchWriter | null, windows: Float64Array, first: number): void {
    const { circuit, net, arrivals } = this;
    const { members } = this.cluster;
    const { timebases } = launchTable(circuit, arrivals);
    const victim = circuit.nets[net];
    const timebase = victimTimebase(victim);
    for (let member = 1, at = first; member < members.length; member++, at += SLOT) {
      if (table) table.write(members[member], arrivals, windows, at);
      if (table && victim.modes && inOtherMode(victim, circuit.nets[members[member]])) {
        for (let k = 0; k < SLOT; k++) windows[at + k] = k % 2 === 0 ? Infinity : -Infinity;
      }
      if (table && timebase !== ANY_TIME && timebases[members[member]] === timebase) continue;
      for (let k = at; k < at + SLOT; k += 2) {
        if (table && windows[k] > windows[k + 1]) continue;
        windows[k] = -Infinity;
        windows[k + 1] = Infinity;
      }
    }
  }
}
