/** What a SPEF says, in engine units and without escapes, before any driver model or netlist is joined to it. */
import type { Wire } from '../../engine/circuit/circuit';
import type { Notice } from '../../engine/circuit/problems';

export interface Parasitics {
  readonly design: string;
  /** The hierarchy divider and the bus brackets that the names use. */
  readonly divider: string;
  readonly busBrackets: string;
  /** Which pins' capacitances the wires already hold, by `*DESIGN_FLOW "PIN_CAP …"`. */
  readonly pinCapsIncluded: 'none' | 'inputs' | 'all';
  /** In the file's order. A coupling's `farNet` is an index into these. */
  readonly nets: readonly ExtractedNet[];
  readonly notices: readonly Notice[];
}

export interface ExtractedNet {
  readonly name: string;
  readonly line: number;
  /** Connected: every node has a path of resistors to node 0. */
  readonly wire: Wire;
  /** At node 0. Null if the file names no driver. */
  readonly driver: Pin | null;
  /** At least one. A net with none gets its last node, under the net's name. */
  readonly sinks: readonly Pin[];
  /** Outputs beyond the first, left as passive nodes. */
  readonly otherDrivers: readonly Pin[];
}

export interface Pin {
  /** `instance:PIN`, or a port's name. */
  readonly name: string;
  readonly isPort: boolean;
  readonly node: number;
  /** From `*L`, in fF. */
  readonly load: number;
  /** From `*D`. */
  readonly cell: string | null;
}
