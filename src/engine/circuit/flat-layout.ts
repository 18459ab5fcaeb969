/** The entries of a flat wire's lists, in their order. The kernel reads the first three as they are. */

/** Capacitance to ground, and the resistance of its `WireFactors`. */
export const NODE = 2;
/** Node, target and share, from its `WireFactors`. */
export const LINK = 3;
/** Node, far net, far node and capacitance. */
export const COUPLING = 4;
/** Net and capacitance, the most strongly coupled first. The wire's own net is one, if it is coupled to itself. */
export const NEIGHBOUR = 2;
/** From, to and resistance. */
export const RESISTOR = 3;
