/** What a lesson's formula can ask about the workspace. Stored lessons use these names, so they never change. */
import type { Drawing, DrawnWire } from '../../../engine/circuit/drawing/drawing';
import { InputError } from '../../../engine/circuit/problems';
import type { Amount } from '../../../formats/lesson/amounts';
import type { View } from '../../../formats/scenario/scenario';
import type { ShownVictim } from '../../core/exploration';
import type { Live } from '../live';

/** Words may hold markup. */
export type Value = Amount | string | boolean;

/** A number comes in ps, kΩ, fF, µm or V. */
export type Argument = string | number | undefined;

export interface Quantity {
  /** For the editor's list and the manual. */
  readonly title: string;
  /** The names of its arguments. One that ends in `?` may be left out. `net?` is the victim by default. */
  readonly takes: readonly string[];
  /** Throws an InputError that says what the step needs, where the workspace lacks it. */
  read(live: Live, ...args: Argument[]): Value | Promise<Value>;
}

export type Quantities = Readonly<Record<string, Quantity>>;

export function needs(what: string): never {
  throw new InputError(`This step needs ${what}.`);
}

export function oneOf<const Word extends string>(given: Argument, words: readonly Word[]): Word {
  const word = words.find((each) => each === given);
  if (word !== undefined) return word;
  throw new InputError(`“${given}” is not one of ${words.map((each) => `'${each}'`).join(', ')}.`);
}

function drawingOf({ scenario: { circuit } }: Live): Drawing {
  return circuit.kind === 'drawing' ? circuit : needs('a drawing');
}

export async function netName(live: Live, net: Argument): Promise<string> {
  return net === undefined ? (await victimOf(live)).name : String(net);
}

export async function wireOf(live: Live, net: Argument): Promise<DrawnWire> {
  const name = net === undefined ? (live.view.victim ?? (await netName(live, net))) : String(net);
  return drawingOf(live).wires.find((wire) => wire.name === name) ?? needs(`a wire named “${name}”`);
}

/** The victim on show, or the named net as if it were. */
export async function victimOf(live: Live, net?: Argument, choices?: Partial<View>): Promise<ShownVictim> {
  const name = net === undefined ? live.view.victim : String(net);
  const other = name !== live.view.victim && { victim: name, sink: null, aggressor: null, skewPs: null };
  const { victim } = await live.explore({ ...other, ...choices });
  return victim && (name === null || victim.name === name)
    ? victim
    : needs(name === null ? 'a victim' : `a net named “${name}”`);
}
