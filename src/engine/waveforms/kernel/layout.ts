/** A net as the kernel reads it: a header, its nodes, its links and its couplings, all as doubles. */

/** In the header: its index in the circuit, the lengths of the three lists, and its two drives. */
export const INDEX = 0;
export const NODES = 1;
export const LINKS = 2;
export const COUPLINGS = 3;
export const RISE = 4;
export const FALL = 7;
export const HEADER = 10;

/** In a drive. */
export const RESISTANCE = 0;
export const FAST_RAMP = 1;
export const SLOW_RAMP = 2;

/** As in a flat wire, but each node's capacitance has the sinks' loads. */
export { COUPLING, LINK, NODE } from '../../circuit/flat-layout';

/** The victim's real gate in one case, as in `GateEquivalent`. A gain of 0 leaves its linear driver. */
export const GATE_GAIN = 0;
export const GATE_RESISTANCE = 1;
export const GATE_RAMP = 2;
export const GATE_POLE = 3;
export const GATE_MEMORY = 4;
export const GATE_FADE = 5;
export const GATE = 6;
