/** Compiles a drawing's flip-flops and latches, and decides which clock edge captures each one's data. */
import type { Storage } from '../circuit';
import { InputError } from '../problems';
import type { Clock, Drawing, InputWindow, StorageInput } from './drawing';

function edgesOf({ periodPs, phases }: Clock, { element, phase }: StorageInput): Pick<Storage, 'opens' | 'closes'> {
  const found = phases.find(({ name }) => name === phase);
  if (!found) throw new InputError(`The clock has no phase "${phase}".`);
  const { opensPs: opens, closesPs } = found;
  if (element === 'flip-flop') return { opens, closes: opens };
  return { opens, closes: closesPs > opens ? closesPs : closesPs + periodPs };
}

/** The switching inputs and storage elements that reach a wire through gates. */
function sourcesOf({ wires }: Drawing, wire: string): (InputWindow | StorageInput)[] {
  const names = new Set([wire]);
  const sources = [];
  for (const name of names) {
    const input = wires.find((other) => other.name === name)?.input;
    if (input?.kind === 'gate') for (const source of input.from) names.add(source.wire);
    else if (input && (input.kind === 'storage' || input.edges !== 'none')) sources.push(input);
  }
  return sources;
}

/** Data is captured by the first closing edge after this moment. Between latches, that is Sakallah's phase shift. */
function launchedAt(clock: Clock, source: InputWindow | StorageInput, capturing: StorageInput): number {
  if (source.kind === 'window') return source.earlyPs;
  const { opens, closes } = edgesOf(clock, source);
  return capturing.element === 'latch' ? closes : opens;
}

export function storageOf(drawing: Drawing, input: StorageInput, netOf: ReadonlyMap<string, number>): Storage {
  const { clock } = drawing;
  if (!clock) throw new InputError(`A ${input.element} needs a clock.`);
  const edges = edgesOf(clock, input);
  const pins = input.from.map(({ wire, receiver }) => {
    const shifts = sourcesOf(drawing, wire).map(
      (source) => clock.periodPs * (Math.ceil((edges.closes - launchedAt(clock, source, input)) / clock.periodPs) - 1),
    );
    if (shifts.length === 0) shifts.push(0);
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
    ...edges,
    clockDelay: input.clockDelayPs,
    dataDelay: input.dataDelayPs,
    setup: input.setupPs,
    hold: input.holdPs,
    data: pins.at(0) ?? null,
  };
}
