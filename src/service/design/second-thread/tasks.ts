/** What a second thread does for a large design. It gets plain data and returns plain data. */
import { InputError } from '../../../engine/circuit/problems';
import { solveBatch, type ClusterBatch } from '../../../engine/waveforms/kernel/batch';
import type { SourceFile } from '../../../formats/scenario/scenario';
import type { FlatParasitics } from '../../../formats/spef/flat';
import { readFlatSpef } from '../../../formats/spef/read';

export interface Tasks {
  readSpef(file: SourceFile): FlatParasitics | { readonly fault: string };
  solveClusters(batch: ClusterBatch): Float64Array[];
}

/** `transfer` marks the buffers that a result hands over instead of copying. */
export function tasks(transfer: <Result>(result: Result, buffers: ArrayBuffer[]) => Result): Tasks {
  const buffersOf = (arrays: readonly ArrayBufferView[]): ArrayBuffer[] => [
    ...new Set(arrays.map(({ buffer }) => buffer as ArrayBuffer)),
  ];
  return {
    readSpef(file) {
      try {
        const flat = readFlatSpef(file);
        return transfer(flat, [flat.nets.wires.buffer, flat.nets.records.buffer]);
      } catch (error) {
        if (error instanceof InputError) return { fault: error.message };
        throw error;
      }
    },
    solveClusters(batch) {
      const solutions = solveBatch(batch);
      return transfer(solutions, buffersOf(solutions));
    },
  };
}
