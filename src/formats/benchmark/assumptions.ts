/** What a netlist of primitives does not say, and is given. The page and the docs state these. */
export const DEFAULT_SEED = 1;
export const MAX_SEED = 2 ** 31 - 1;

export const GATE_DELAY_PS = {
  not: 10,
  buf: 20,
  nand: 20,
  nor: 20,
  and: 30,
  or: 30,
  xor: 40,
  xnor: 40,
  dff: 50,
} as const;

export const DRIVER = { resistanceOhm: 1500, rampPs: 40 };
/** A driver is made stronger in proportion to its fan-out beyond this. */
export const FANOUT_PER_DRIVER = 4;
export const PIN_LOAD_FF = 1.5;
export const WIRE = { baseUm: 20, umPerSink: 20, ohmPerUm: 1, groundFfPerUm: 0.08, couplingFfPerUm: 0.08 };
export const SUPPLY_VOLTS = 1;
