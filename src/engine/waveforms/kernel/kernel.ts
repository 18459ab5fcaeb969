/**
 * Calls the WebAssembly kernel, whose source is in `assembly/`. It keeps nothing: a solved cluster is an ordinary
 * array here, freed like any other, and is copied back in to be searched.
 */
import type { Driver, Net } from '../../circuit/circuit';
import { KERNEL } from './compiled';
import { packedLength, packNet } from './pack';
import { alone, type Allocate } from './slabs';

export interface ClusterToSolve {
  /** Net indices, the victim first. */
  readonly members: readonly number[];
  /** The victim's nodes whose responses are wanted. */
  readonly nodes: readonly number[];
  /** From `packedGates`. Empty with linear drivers. */
  readonly gates: readonly number[];
  /** In place of the victim's own. */
  readonly driver?: Driver;
}

/** Addresses are in bytes. */
interface Exports {
  readonly memory: WebAssembly.Memory;
  begin(doubles: number): number;
  solve(nodes: number, nodeCount: number, gates: number, packed: number, members: number): number;
  solutionEnd(): number;
  peaks(solution: number, node: number, column: number): number;
  change(
    solution: number,
    node: number,
    column: number,
    windows: number,
    launch: number,
    period: number,
    quietDelay: number,
  ): number;
  drift(
    solution: number,
    node: number,
    column: number,
    windows: number,
    before: number,
    launch: number,
    launchBefore: number,
    period: number,
    quietDelay: number,
  ): number;
}

const DOUBLE = 8;

/** Undefined until it is first wanted. */
let instance: Exports | null | undefined;
let view = new Float64Array(0);
/** The addresses of what `load` put in, and whose it is. */
const loaded = { solution: 0, windows: 0, before: 0, owner: 0 };

export function forgoKernel(): void {
  instance = null;
}

/** False where WebAssembly or its SIMD is switched off, or its memory cannot be had. */
export function hasKernel(): boolean {
  if (instance !== undefined) return instance !== null;
  try {
    const bytes = Uint8Array.from(atob(KERNEL), (character) => character.charCodeAt(0));
    instance = new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports as unknown as Exports;
  } catch {
    instance = null;
  }
  return instance !== null;
}

function kernel(): Exports {
  if (instance || hasKernel()) return instance as Exports;
  throw new Error('the WebAssembly kernel cannot start.');
}

/** Growing the memory empties every view of it. */
function memory(): Float64Array {
  return view.length > 0 ? view : (view = new Float64Array(kernel().memory.buffer));
}

interface Counts {
  readonly nodes: number;
  readonly gates: number;
  readonly members: number;
}

/** Fills in a cluster's nodes, its gates' figures and its packed nets, one after another. */
type Write = (into: Float64Array, at: number) => void;

/** Returns the solution's address. */
function solveWritten({ nodes, gates, members }: Counts, length: number, write: Write): number {
  const input = kernel().begin(length);
  loaded.owner = 0;
  write(memory(), input / DOUBLE);
  const gatesAt = input + DOUBLE * nodes;
  return kernel().solve(input, nodes, gates > 0 ? gatesAt : 0, gatesAt + DOUBLE * gates, members);
}

function solveInPlace({ members, nodes, gates, driver }: ClusterToSolve, nets: readonly Net[]): number {
  let length = nodes.length + gates.length;
  for (let k = 0; k < members.length; k++) length += packedLength(nets[members[k]]);
  return solveWritten({ nodes: nodes.length, gates: gates.length, members: members.length }, length, (into, at) => {
    for (let k = 0; k < nodes.length; k++) into[at++] = nodes[k];
    for (let k = 0; k < gates.length; k++) into[at++] = gates[k];
    at = packNet(nets[members[0]], members[0], into, at, driver);
    for (let k = 1; k < members.length; k++) at = packNet(nets[members[k]], members[k], into, at);
  });
}

function copyOut(address: number, allocate: Allocate): Float64Array {
  const [start, end] = [address / DOUBLE, kernel().solutionEnd() / DOUBLE];
  const solution = allocate(end - start);
  solution.set(memory().subarray(start, end));
  return solution;
}

/** The most that the pulses' peaks add up to at any of the nodes, in one of these columns. */
export function highestPeaks(cluster: ClusterToSolve, nets: readonly Net[], columns: readonly number[]): number {
  const solution = solveInPlace(cluster, nets);
  return Math.max(
    ...cluster.nodes.flatMap((_, node) => columns.map((column) => kernel().peaks(solution, node, column))),
  );
}

/** The responses in all four columns of a slot. `nets` are the whole circuit's. */
export function solveInKernel(cluster: ClusterToSolve, nets: readonly Net[], allocate = alone): Float64Array {
  return copyOut(solveInPlace(cluster, nets), allocate);
}

/** The same for a cluster that is packed already. */
export function solvePacked(counts: Counts, length: number, write: Write, allocate: Allocate): Float64Array {
  return copyOut(solveWritten(counts, length, write), allocate);
}

/** Whether what was last loaded under this positive number is still there. */
export function isLoaded(owner: number): boolean {
  return loaded.owner === owner;
}

/** Returns where to write `length` entries, a slot of launch times for each aggressor, and for `changeDrift` as many again. */
export function load(owner: number, solution: Float64Array, length: number): { into: Float64Array; at: number } {
  loaded.solution = kernel().begin(solution.length + 2 * length);
  loaded.windows = loaded.solution + DOUBLE * solution.length;
  loaded.before = loaded.windows + DOUBLE * length;
  loaded.owner = owner;
  const into = memory();
  into.set(solution, loaded.solution / DOUBLE);
  return { into, at: loaded.windows / DOUBLE };
}

/**
 * The worst signed change of delay at one of the loaded nodes. `period` is infinite where windows do not repeat.
 * The edge is moved to have `quietDelay`, unless that is NaN.
 */
export function worstChange(node: number, column: number, launch: number, period: number, quietDelay: number): number {
  return kernel().change(loaded.solution, node, column, loaded.windows, launch, period, quietDelay);
}

/** About the most that `worstChange` can differ from what it was with the second set of windows and `launchBefore`. */
export function changeDrift(
  node: number,
  column: number,
  launch: number,
  launchBefore: number,
  period: number,
  quietDelay: number,
): number {
  const { solution, windows, before } = loaded;
  return kernel().drift(solution, node, column, windows, before, launch, launchBefore, period, quietDelay);
}
