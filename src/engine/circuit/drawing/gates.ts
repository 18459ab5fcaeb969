import type { Logic } from '../logic';
import type { GateKind } from './drawing';

export interface GateType {
  readonly label: string;
  /** Whether the output follows an input's edge, opposes it, or may do either. */
  readonly unateness: 'positive' | 'negative' | 'both';
  readonly maxInputs: number;
}

export const GATES: Readonly<Record<GateKind, GateType>> = {
  buffer: { label: 'Buffer', unateness: 'positive', maxInputs: 1 },
  inverter: { label: 'Inverter', unateness: 'negative', maxInputs: 1 },
  and: { label: 'AND', unateness: 'positive', maxInputs: 8 },
  or: { label: 'OR', unateness: 'positive', maxInputs: 8 },
  nand: { label: 'NAND', unateness: 'negative', maxInputs: 8 },
  nor: { label: 'NOR', unateness: 'negative', maxInputs: 8 },
  xor: { label: 'XOR', unateness: 'both', maxInputs: 8 },
};

export function gateLogic(gate: GateKind, inputs: readonly number[]): Logic<number> {
  const op = gate === 'xor' ? 'xor' : gate === 'or' || gate === 'nor' ? 'or' : 'and';
  const plain: Logic<number> = { op, of: inputs.map((input) => ({ op: 'input', input })) };
  return GATES[gate].unateness === 'negative' ? { op: 'not', of: plain } : plain;
}
