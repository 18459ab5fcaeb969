/**
 * A net's parasitics. Node 0 is the driver's pin. Caches key on this object, so keep it while it holds.
 * That of a SPEF is a `FlatWire`, whose lists a spread does not copy.
 */
export interface Wire {
  /** One for each node, without the sinks' loads. */
  readonly groundCaps: readonly number[];
  /** Any shape: loops and zero resistances are allowed. */
  readonly resistors: readonly Resistor[];
  /** Each capacitor is listed from both of its ends, also when both are on this net. None is zero. */
  readonly couplings: readonly Coupling[];
}

export interface Resistor {
  readonly from: number;
  readonly to: number;
  readonly resistance: number;
}

export interface Coupling {
  readonly node: number;
  readonly farNet: number;
  readonly farNode: number;
  readonly capacitance: number;
}
