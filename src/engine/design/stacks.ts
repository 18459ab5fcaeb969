/**
 * The static CMOS gate that computes a function. Libraries write functions as sums of products, so the series and
 * parallel transistors are recovered from the truth table: each input must fit in once.
 */
import { evaluateLogic, inputsOf, type Logic } from '../circuit/logic';

export type Network<Input> =
  { readonly input: Input } | { readonly joined: 'series' | 'parallel'; readonly parts: readonly Network<Input>[] };

export interface Stacks<Input> {
  /** The pull-up is its dual. */
  readonly pullDown: Network<Input>;
  /** Inputs that pass an inverter first. */
  readonly inverted: readonly Input[];
  /** An inverter follows, as in an AND. */
  readonly buffered: boolean;
}

const MOST_INPUTS = 8;

/** Null for a function that has no such gate, such as an exclusive or, a multiplexer or a majority. */
export function stacksOf<Input>(logic: Logic<Input>): Stacks<Input> | null {
  const inputs = inputsOf(logic);
  if (inputs.length === 0 || inputs.length > MOST_INPUTS) return null;
  const rows = Array.from({ length: 2 ** inputs.length }, (_, row) => row);
  const truth = rows.map((row) => evaluateLogic(logic, (input) => Boolean(row & (1 << inputs.indexOf(input)))));
  const bits = inputs.map((_, k) => 1 << k);
  const canSet = (value: boolean): number[] =>
    bits.filter((bit) => rows.some((row) => truth[row & ~bit] === !value && truth[row | bit] === value));
  const [raising, lowering] = [canSet(true), canSet(false)];
  if (raising.some((bit) => lowering.includes(bit)) || raising.length + lowering.length < bits.length) return null;
  const buffered = raising.length > lowering.length + 1 || lowering.length === 0;
  const flipped = buffered ? lowering : raising;
  const flips = flipped.reduce((mask, bit) => mask | bit, 0);
  const conducts = (row: number): boolean => truth[row ^ flips] === buffered;
  const paths = rows.filter((row) => conducts(row) && bits.every((bit) => !(row & bit) || !conducts(row ^ bit)));
  const inputAt = (bit: number): Input => inputs[bits.indexOf(bit)];
  const onOnePath = (a: number, b: number): boolean => paths.some((path) => path & a && path & b);
  const pullDown = factor(bits, onOnePath, inputAt);
  const isFaithful = pullDown && rows.every((row) => isClosed(pullDown, inputs, row) === conducts(row));
  return isFaithful ? { pullDown, inverted: flipped.map(inputAt), buffered } : null;
}

/** Groups that never share a conducting path are in parallel, and groups that always can are in series. */
function factor<Input>(
  bits: readonly number[],
  onOnePath: (a: number, b: number) => boolean,
  inputAt: (bit: number) => Input,
): Network<Input> | null {
  if (bits.length === 1) return { input: inputAt(bits[0]) };
  for (const joined of ['parallel', 'series'] as const) {
    const groups = components(bits, (a, b) => onOnePath(a, b) === (joined === 'parallel'));
    if (groups.length === 1) continue;
    const parts = groups.map((group) => factor(group, onOnePath, inputAt));
    return parts.every((part) => part !== null) ? { joined, parts } : null;
  }
  return null;
}

function components(bits: readonly number[], linked: (a: number, b: number) => boolean): number[][] {
  return bits.reduce<number[][]>((groups, bit) => {
    const touched = groups.filter((group) => group.some((other) => linked(bit, other)));
    return [...groups.filter((group) => !touched.includes(group)), [...touched.flat(), bit]];
  }, []);
}

function isClosed<Input>(network: Network<Input>, inputs: readonly Input[], row: number): boolean {
  if ('input' in network) return Boolean(row & (1 << inputs.indexOf(network.input)));
  const closed = network.parts.map((part) => isClosed(part, inputs, row));
  return network.joined === 'series' ? closed.every(Boolean) : closed.some(Boolean);
}

export function dualOf<Input>(network: Network<Input>): Network<Input> {
  if ('input' in network) return network;
  return { joined: network.joined === 'series' ? 'parallel' : 'series', parts: network.parts.map(dualOf) };
}

/** The most transistors in series. */
export function depthOf<Input>(network: Network<Input>): number {
  if ('input' in network) return 1;
  const depths = network.parts.map(depthOf);
  return network.joined === 'series' ? depths.reduce((sum, depth) => sum + depth) : Math.max(...depths);
}
