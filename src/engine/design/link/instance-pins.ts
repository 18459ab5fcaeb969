import type { PinRef } from '../timed-design';

export interface InstancePin extends PinRef {
  readonly name: string;
}

/** An instance's connected signal pins. A cell has so few that a list is quicker than a map, and a third of its size. */
export class InstancePins {
  constructor(private readonly pins: readonly InstancePin[]) {}

  get(name: string): PinRef | undefined {
    const { pins } = this;
    if (pins.length > LONGEST_SEARCHED) return indexOf(pins).get(name);
    for (let k = 0; k < pins.length; k++) if (pins[k].name === name) return pins[k];
    return undefined;
  }

  values(): readonly PinRef[] {
    return this.pins;
  }

  with(pin: InstancePin): InstancePins {
    const at = this.pins.findIndex(({ name }) => name === pin.name);
    return new InstancePins(at < 0 ? [...this.pins, pin] : this.pins.with(at, pin));
  }
}

/** Most of a routed design's instances are fill, and they share this. */
export const NO_PINS = new InstancePins([]);

/** A macro may have thousands. */
const LONGEST_SEARCHED = 16;
const indexes = new WeakMap<readonly InstancePin[], Map<string, InstancePin>>();

function indexOf(pins: readonly InstancePin[]): Map<string, InstancePin> {
  let index = indexes.get(pins);
  if (!index) indexes.set(pins, (index = new Map(pins.map((pin) => [pin.name, pin]))));
  return index;
}
