/** The fixes that could speed one net up, each with a rough gain from the library's tables and no new timing. */
import { neighboursOf } from '../../../engine/circuit/circuit';
import { EDGES, type Edge } from '../../../engine/circuit/windows';
import { GAPS_A_TRACK, insertedBy, targetOf, type Fix } from '../../../engine/design/fixes';
import { lookUp, type Cell, type Library } from '../../../engine/design/library';
import { RETURNED_TO_GROUND } from '../../../engine/design/link/apply-fixes';
import type { Harm } from '../../core/by-harm';
import type { AnalysedDesign } from '../analysed';
import { resized, routedName, tracksOf } from './fix-list';
import { sideBranches } from './side-branches';
import { buffersOf, driveOf, nextSizes } from './sizes';

export interface Candidate {
  readonly fix: Fix;
  /** The net whose driver changes or that is buffered, or the aggressor that is kept away. */
  readonly net: string;
  /** What it adds to the design as it stands. Area is in the library's unit. */
  readonly cost: { readonly area: number } | { readonly tracks: number };
}

export interface Move extends Candidate {
  /** In ps, at the sink in question. */
  readonly estimate: number;
}

interface Setting {
  readonly analysed: AnalysedDesign;
  readonly library: Library;
  readonly applied: readonly Fix[];
}

/** An edge at a sink, and what crosstalk adds to it. */
interface Spot {
  readonly net: number;
  readonly sink: number;
  readonly edge: Edge;
  readonly crosstalk: number;
}

const STRONGER_SIZES = 3;
const MOST_AGGRESSORS = 4;
/** An aggressor with less than this share of the noise is not worth a track. */
const SIGNIFICANT = 0.05;
/** Of a change in slew, this part shows as delay in the next gate. */
const SLEW_TO_DELAY = 0.2;
/** Of an aggressor's noise, a weaker driver takes away about this part. */
const CALMED = 0.15;
/** A branch is put behind a buffer only if its sinks can spare this many of the buffer's delays. */
const SPARE_DELAYS = 1.2;

export function movesAt(setting: Setting, spot: Spot, harms: readonly Harm[]): Move[] {
  const stage = new Stage(setting, spot);
  const significant = harms.filter(({ share }, rank) => rank === 0 || share >= SIGNIFICANT).slice(0, MOST_AGGRESSORS);
  return [
    ...stage.stronger(),
    ...stage.buffers(),
    ...significant.flatMap((harm) => [...stage.partings(harm), ...stage.calmed(harm)]),
  ];
}

function inputLoadOf({ pins }: Cell): number {
  const inputs = [...pins.values()].filter(({ direction }) => direction === 'input');
  return inputs.reduce((sum, { capacitance }) => sum + (capacitance.rise + capacitance.fall) / 2 / inputs.length, 0);
}

/** The mean over the cell's arcs, with what its slew costs the next gate. */
function delayOf({ arcs }: Cell, edge: Edge, slewIn: number, load: number): number {
  const all = arcs.flatMap(({ tables, kind }) => (kind === 'async' || kind === 'disable' ? [] : (tables[edge] ?? [])));
  return all.reduce(
    (sum, { delay, slew }) =>
      sum + (lookUp(delay, slewIn, load) + SLEW_TO_DELAY * lookUp(slew, slewIn, load)) / all.length,
    0,
  );
}

/** A net's driver with a lumped load. Crosstalk is taken to scale with the driver's resistance. */
class Stage {
  private readonly name: string;
  private readonly cell: Cell | null;
  private readonly loads: number[];
  private readonly load: number;
  /** Of the gate's most critical input: its slew, and the resistance that drives it. */
  private readonly before = { slew: 50, resistance: 0 };

  constructor(
    private readonly setting: Setting,
    private readonly spot: Spot,
  ) {
    const { circuit, design, slack } = setting.analysed;
    const { name, wire, sinks, arcs } = circuit.nets[spot.net];
    this.name = name;
    this.cell = design.nets[spot.net].cell;
    this.loads = [...wire.groundCaps];
    for (const { node, capacitance } of wire.couplings) this.loads[node] += capacitance;
    for (const { node, load } of sinks) this.loads[node] += load;
    this.load = this.loads.reduce((sum, load) => sum + load, 0);
    const { setup } = slack.netSlack;
    const input = arcs
      .filter(({ toEdge, fromNet }) => toEdge === spot.edge && design.nets[fromNet].clocks.length === 0)
      .sort((a, b) => setup[a.fromNet] - setup[b.fromNet] || 0)
      .at(0);
    if (!input) return;
    const { slew, cell } = design.nets[input.fromNet];
    this.before = { slew: slew[input.fromEdge].late, resistance: cell ? driveOf(cell) : 0 };
  }

  private delay(cell: Cell | null, load: number): number {
    const { net, edge } = this.spot;
    if (cell) return delayOf(cell, edge, this.before.slew, load);
    return load * this.setting.analysed.circuit.nets[net].driver[edge].resistance;
  }

  private resistance(cell: Cell | null): number {
    return this.delay(cell, this.load + 1) - this.delay(cell, this.load);
  }

  private quieter(cell: Cell): number {
    const now = this.resistance(this.cell);
    return now > 0 ? this.spot.crosstalk * (1 - this.resistance(cell) / now) : 0;
  }

  private resizes(net: number, way: 'stronger' | 'weaker', count: number, estimate: (size: Cell) => number): Move[] {
    const { analysed, library, applied } = this.setting;
    const { instance, cell } = analysed.design.nets[net];
    if (instance === null || !cell) return [];
    return nextSizes(library, cell, way, count).map((size) => ({
      fix: resized(applied, instance, size.name),
      net: analysed.circuit.nets[net].name,
      cost: { area: size.area - cell.area },
      estimate: estimate(size),
    }));
  }

  stronger(): Move[] {
    const { cell, load, before } = this;
    return this.resizes(this.spot.net, 'stronger', STRONGER_SIZES, (size) => {
      const upstream = (1 + 2 * SLEW_TO_DELAY) * before.resistance * (inputLoadOf(size) - inputLoadOf(cell ?? size));
      return this.delay(cell, load) - this.delay(size, load) + this.quieter(size) - upstream;
    });
  }

  calmed({ net, share }: Harm): Move[] {
    const { slack, design } = this.setting.analysed;
    const canSpare = slack.netSlack.setup[net] > 0 && design.nets[net].clocks.length === 0;
    return this.resizes(net, 'weaker', 1, () => (canSpare ? CALMED * share * this.spot.crosstalk : 0));
  }

  /** One more empty track between the two nets, or a shield. */
  partings({ net, share }: Harm): Move[] {
    const { analysed, applied } = this.setting;
    const { circuit } = analysed;
    const coupling = neighboursOf(circuit, this.spot.net).find((each) => each.net === net)?.capacitance;
    const nets = [routedName(applied, this.name), routedName(applied, circuit.nets[net].name)] as const;
    if (coupling === undefined || nets[0] === nets[1]) return [];
    const shield: Fix = { kind: 'shield', nets };
    const used = tracksOf(applied.find((fix) => targetOf(fix) === targetOf(shield)));
    const factor = 1 + GAPS_A_TRACK * (used + 1);
    const noise = share * this.spot.crosstalk;
    const unloading = (1 - RETURNED_TO_GROUND) * coupling * this.resistance(this.cell);
    const space: Fix = { kind: 'space', nets, factor };
    return [space, shield].map((fix) => ({
      fix,
      net: circuit.nets[net].name,
      cost: { tracks: tracksOf(fix) - used },
      estimate: fix === shield ? noise : (GAPS_A_TRACK / factor) * (noise + unloading),
    }));
  }

  /** The best at the driver, and the best that takes a branch with slack to spare off it. */
  buffers(): Move[] {
    const { analysed, library, applied } = this.setting;
    const { name, cell, load, spot } = this;
    const isBuffered = applied.some((fix) => fix.kind === 'buffer' && [fix.net, insertedBy(fix).net].includes(name));
    const timed = analysed.design.nets[spot.net];
    const { sinks } = analysed.circuit.nets[spot.net];
    const isTwoWay = sinks.some(({ pin }) => pin === timed.driverPin);
    const isThreeState = [...(cell?.pins.values() ?? [])].some(({ threeState }) => threeState);
    if (isBuffered || isTwoWay || isThreeState || timed.driverPin === null || timed.constant !== null) return [];
    if (!Number.isFinite(analysed.slack.netSlack.setup[spot.net])) return [];
    const move = (buffer: Cell, estimate: number, pins?: string[]): Move => ({
      fix: { kind: 'buffer', net: name, cell: buffer.name, ...(pins && { sinks: pins }) },
      net: name,
      cost: { area: buffer.area },
      estimate,
    });
    const now = this.delay(cell, load);
    const cells = buffersOf(library);
    const atDriver = cells.map((buffer) =>
      move(buffer, now - this.delay(cell, inputLoadOf(buffer)) - this.delay(buffer, load) + this.quieter(buffer)),
    );
    const atBranch = sideBranches(analysed, spot.net, spot.sink, this.loads).flatMap(({ pins, taken, spare }) => {
      const slew = Math.max(...EDGES.map((edge) => timed.slew[edge].late));
      const buffer = cells.find((each) => SPARE_DELAYS * delayOf(each, spot.edge, slew, taken) < spare);
      if (!buffer) return [];
      const left = load - taken + inputLoadOf(buffer);
      const estimate = now - this.delay(cell, left) + spot.crosstalk * (1 - left / load);
      return estimate > 0 ? move(buffer, estimate, pins) : [];
    });
    return [atDriver, atBranch].flatMap((moves) => moves.sort((a, b) => b.estimate - a.estimate).slice(0, 1));
  }
}
