/** A module as written, before its parameters have values. */
import type { InputError } from '../../engine/circuit/problems';
import type { Port } from '../../engine/design/netlist';
import type { Expression } from './expression';

export interface Module {
  readonly name: string;
  readonly file: string;
  readonly line: number;
  readonly ports: { readonly name: string; readonly inside: Expression }[];
  readonly parameters: Parameter[];
  readonly signals: Map<string, Signal>;
  readonly assigns: { readonly target: Expression; readonly value: Expression; readonly line: number }[];
  readonly instances: Instantiation[];
  /** Connection lists by their text, so that equal ones are read once. */
  readonly plainLists: Map<string, readonly Connection[]>;
  /** By instance. */
  readonly defparams: Map<string, Connection[]>;
  /** The first keyword that is not structural. Reading stops there. */
  behaviour?: { readonly keyword: string; readonly line: number };
  /** Why reading stopped otherwise. It matters only if the module's contents are needed. */
  fault?: InputError;
  /** Every name in the part that was not read, some of which may be modules. */
  readonly unread: Set<string>;
}

export type Range = readonly [left: Expression, right: Expression];

interface Parameter {
  readonly name: string;
  readonly value: Expression;
  readonly range: Range | null;
  readonly local: boolean;
}

export interface Signal {
  readonly range: Range | null;
  readonly direction: Port['direction'] | null;
  readonly supply: boolean | null;
  readonly line: number;
}

/** Of a port or a parameter. One given by position has no name, and one left open has no value. */
export interface Connection {
  readonly name: string | null;
  readonly value: Expression | null;
}

export interface Instantiation {
  readonly cell: string;
  readonly primitive: boolean;
  readonly name: string | null;
  readonly range: Range | null;
  readonly overrides: readonly Connection[];
  readonly connections: readonly Connection[];
  readonly line: number;
}
