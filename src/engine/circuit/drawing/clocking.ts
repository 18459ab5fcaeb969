/** Compiles a drawing's flip-flops and latches, and decides which clock edge captures each one's data. */
import type { Storage } from '../circuit';
import { InputError } from '../problems';
import type { Clock, Drawing, DrawnWire, InputWindow, StorageInput } from './drawing';

/** A switching input or a storage element, whose edges reach some wire after `lag` ps of whole periods. */
interface Origin {
  readonly source: InputWindow | StorageInput;
  readonly lag: number;
}

export class Clocking {
  private readonly inputs: ReadonlyMap<string, DrawnWire['input']>;
  /** By wire: the first storage element that it reaches through gates. */
  private readonly captors = new Map<string, StorageInput>();
  private readonly origins = new Map<string, readonly Origin[]>();

  constructor(
    { wires }: Drawing,
    private readonly clock: Clock,
  ) {
    this.inputs = new Map(wires.map(({ name, input }) => [name, input]));
    const claim = (wire: string, captor: StorageInput): void => {
      if (this.captors.has(wire)) return;
      this.captors.set(wire, captor);
      const input = this.inputs.get(wire);
      if (input?.kind === 'gate') for (const source of input.from) claim(source.wire, captor);
    };
    for (const { input, shield } of wires) {
      if (input.kind === 'storage' && !shield) for (const { wire } of input.from) claim(wire, input);
    }
  }

  storageOf(input: StorageInput, netOf: ReadonlyMap<string, number>): Storage {
    const pins = input.from.map(({ wire, receiver }) => {
      const found = this.shifts(wire, input);
      const shifts = found.length > 0 ? found : [0];
      return {
        net: netOf.get(wire) ?? -1,
        sink: receiver,
        lateShift: Math.max(...shifts),
        earlyShift: Math.min(...shifts),
      };
    });
    return {
      kind: input.element,
      phase: input.phase,
      ...this.edgesOf(input),
      clockDelay: input.clockDelayPs,
      dataDelay: input.dataDelayPs,
      setup: input.setupPs,
      hold: input.holdPs,
      data: pins.at(0) ?? null,
    };
  }

  /** Whole periods to add to one input of a gate, so that all the data in its window is captured by the same edge. */
  lag(gate: string, from: string): number {
    const [input, captor] = [this.inputs.get(gate), this.captors.get(gate)];
    if (input?.kind !== 'gate' || !captor) return 0;
    const own = this.shifts(from, captor);
    if (own.length === 0) return 0;
    return Math.min(...own) - Math.min(...input.from.flatMap(({ wire }) => this.shifts(wire, captor)));
  }

  private edgesOf({ element, phase }: StorageInput): Pick<Storage, 'opens' | 'closes'> {
    const found = this.clock.phases.find(({ name }) => name === phase);
    if (!found) throw new InputError(`The clock has no phase "${phase}".`);
    const { opensPs: opens, closesPs } = found;
    if (element === 'flip-flop') return { opens, closes: opens };
    return { opens, closes: closesPs > opens ? closesPs : closesPs + this.clock.periodPs };
  }

  /** For each origin of a wire's edges, what takes them into the cycle in which the captor launches. */
  private shifts(wire: string, captor: StorageInput): number[] {
    const { periodPs } = this.clock;
    const { closes } = this.edgesOf(captor);
    return this.originsOf(wire).map(
      ({ source, lag }) => periodPs * (Math.ceil((closes - this.launchedAt(source, captor)) / periodPs) - 1) - lag,
    );
  }

  /** Data is captured by the first closing edge after this moment. Between latches, that is Zhou's phase shift E. */
  private launchedAt(source: Origin['source'], captor: StorageInput): number {
    if (source.kind === 'window') return source.earlyPs;
    const { opens, closes } = this.edgesOf(source);
    return captor.element === 'latch' ? closes : opens;
  }

  private originsOf(wire: string): readonly Origin[] {
    const input = this.inputs.get(wire);
    if (!input || (input.kind === 'window' && input.edges === 'none')) return [];
    if (input.kind !== 'gate') return [{ source: input, lag: 0 }];
    const known = this.origins.get(wire);
    if (known) return known;
    const origins: Origin[] = [];
    for (const from of input.from) {
      const added = this.lag(wire, from.wire);
      for (const { source, lag } of this.originsOf(from.wire)) {
        if (!origins.some((other) => other.source === source && other.lag === lag + added))
          origins.push({ source, lag: lag + added });
      }
    }
    this.origins.set(wire, origins);
    return origins;
  }
}
