/** Edits to a drawing's clock and storage elements. Like the others, they leave refusal to `checkDrawing`. */
import { InputError } from '../problems';
import type { Clock, Drawing, Phase, StorageInput } from './drawing';
import { connect, DEFAULT_WINDOW, tidy, updateWire } from './edits';

export const TWO_PHASE_CLOCK: Clock = {
  periodPs: 1000,
  phases: [
    { name: 'φ1', opensPs: 0, closesPs: 400 },
    { name: 'φ2', opensPs: 500, closesPs: 900 },
  ],
};

export function newStorage(element: StorageInput['element'], phase: string): StorageInput {
  return { kind: 'storage', element, phase, from: [], clockDelayPs: 30, dataDelayPs: 20, setupPs: 30, holdPs: 10 };
}

/** A latch takes the phase after that of whatever launches its data, so that a pipeline alternates. */
function phaseAfter({ wires }: Drawing, { phases }: Clock, data: string | undefined): string {
  let input = wires.find(({ name }) => name === data)?.input;
  while (input?.kind === 'gate') {
    const [{ wire }] = input.from;
    input = wires.find(({ name }) => name === wire)?.input;
  }
  const launching = input?.kind === 'storage' ? input.phase : null;
  return phases[(phases.findIndex(({ name }) => name === launching) + 1) % phases.length].name;
}

/** Makes a wire's driver a storage element, adding a clock if there is none, or with null a plain driver again. */
export function setStorage(drawing: Drawing, name: string, element: StorageInput['element'] | null): Drawing {
  const input = drawing.wires.find((wire) => wire.name === name)?.input;
  if (!input || (element === null && input.kind !== 'storage')) return drawing;
  const from = input.kind === 'window' ? [] : input.from.slice(0, 1);
  if (element === null) {
    const plain = updateWire(drawing, name, { input: DEFAULT_WINDOW });
    return from.reduce((result, source) => connect(result, source, name), plain);
  }
  if (input.kind === 'storage') return updateWire(drawing, name, { input: { ...input, element } });
  const clock = drawing.clock ?? TWO_PHASE_CLOCK;
  const phase = phaseAfter(drawing, clock, element === 'latch' ? from.at(0)?.wire : undefined);
  return updateWire({ ...drawing, clock }, name, { input: { ...newStorage(element, phase), from } });
}

function editClock(drawing: Drawing, change: (clock: Clock) => Partial<Clock>): Drawing {
  return drawing.clock ? { ...drawing, clock: { ...drawing.clock, ...change(drawing.clock) } } : drawing;
}

/** The phases keep their share of the period. */
export function setPeriod(drawing: Drawing, periodPs: number): Drawing {
  return editClock(drawing, (clock) => {
    const scaled = (ps: number): number => Math.min(periodPs, tidy((ps * periodPs) / clock.periodPs));
    const phases = clock.phases.map(({ name, opensPs, closesPs }) => ({
      name,
      opensPs: scaled(opensPs),
      closesPs: scaled(closesPs),
    }));
    return { periodPs, phases };
  });
}

export function addPhase(drawing: Drawing): Drawing {
  return editClock(drawing, ({ periodPs, phases }) => {
    let number = 1;
    while (phases.some(({ name }) => name === `φ${number}`)) number++;
    return { phases: [...phases, { name: `φ${number}`, opensPs: periodPs / 4, closesPs: (3 * periodPs) / 4 }] };
  });
}

/** Storage elements follow a phase that is renamed. */
export function updatePhase(drawing: Drawing, name: string, fields: Partial<Phase>): Drawing {
  const wires = drawing.wires.map((wire) =>
    wire.input.kind === 'storage' && wire.input.phase === name
      ? { ...wire, input: { ...wire.input, phase: fields.name ?? name } }
      : wire,
  );
  return editClock({ ...drawing, wires }, ({ phases }) => ({
    phases: phases.map((phase) => (phase.name === name ? { ...phase, ...fields } : phase)),
  }));
}

/** The clock goes with its last phase. */
export function removePhase(drawing: Drawing, name: string): Drawing {
  const user = drawing.wires.find(({ input }) => input.kind === 'storage' && input.phase === name);
  if (user)
    throw new InputError(`Phase "${name}" clocks wire "${user.name}". Give that wire another phase or driver first.`);
  const { clock, ...unclocked } = drawing;
  const phases = clock?.phases.filter((phase) => phase.name !== name) ?? [];
  return phases.length > 0 ? editClock(drawing, () => ({ phases })) : unclocked;
}
