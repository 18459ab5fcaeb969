import type { Circuit } from '../engine/circuit/circuit';
import { checkDrawing } from '../engine/circuit/drawing/check';
import { compileDrawing } from '../engine/circuit/drawing/compile';
import type { Notice } from '../engine/circuit/problems';
import { compileExtraction } from './extraction';
import type { Design, Scenario } from './scenario/scenario';

export { DEFAULT_DRIVER } from './driver-table/lookup';

export interface Compiled {
  readonly circuit: Circuit;
  readonly notices: Notice[];
}

let designCompiler: ((source: Design) => Compiled) | null = null;

/** The code for routed designs is large, so it is not imported here. It signs in when it is loaded. */
export function provideDesignCompiler(compile: (source: Design) => Compiled): void {
  designCompiler = compile;
}

/** The circuit that a scenario describes. Throws an InputError if it has a fault. */
export function compileCircuit(source: Scenario['circuit']): Compiled {
  if (source.kind === 'extraction') return compileExtraction(source);
  if (source.kind === 'design') {
    if (!designCompiler) throw new Error('the code for routed designs is not loaded.');
    return designCompiler(source);
  }
  checkDrawing(source);
  return { circuit: compileDrawing(source), notices: [] };
}
