/** MiniSat as logic-solver ships it, compiled by Emscripten. Each call makes an instance with its own 64 MB heap. */
declare module 'logic-solver/minisat.js' {
  export interface MiniSat {
    readonly HEAP8: Int8Array;
    readonly HEAP32: Int32Array;
    _malloc(bytes: number): number;
    _createTheSolver(): void;
    _ensureVar(variable: number): void;
    /** The literals end with a zero. */
    _addClause(pointer: number): number;
    _solveAssuming(variable: number): number;
    /** One byte for each variable, zero for true. */
    _getSolution(): number;
  }
  export default function instantiate(): MiniSat;
}
