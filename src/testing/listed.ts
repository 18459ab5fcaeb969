import type { ExtractedNet } from '../formats/spef/parasitics';

/** A SPEF's net as plain data, which can be compared with a literal. */
export function listed({ name, line, wire, driver, sinks, otherDrivers }: ExtractedNet): ExtractedNet {
  const { groundCaps, resistors, couplings } = wire;
  return { name, line, wire: { groundCaps, resistors, couplings }, driver, sinks, otherDrivers };
}
