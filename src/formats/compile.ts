import type { Circuit } from '../engine/circuit/circuit';
import { checkDrawing } from '../engine/circuit/drawing/check';
import { compileDrawing } from '../engine/circuit/drawing/compile';
import type { Notice } from '../engine/circuit/problems';
import { compileExtraction } from './extraction';
import type { Scenario } from './scenario/scenario';

export { DEFAULT_DRIVER } from './driver-table/lookup';

/** The circuit that a scenario describes. Throws an InputError if it has a fault. */
export function compileCircuit(source: Scenario['circuit']): { circuit: Circuit; notices: Notice[] } {
  if (source.kind === 'extraction') return compileExtraction(source);
  checkDrawing(source);
  return { circuit: compileDrawing(source), notices: [] };
}
