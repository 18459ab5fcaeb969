/** A linear driver that remembers which tables it was fitted to, so that a nonlinear one can be fitted to them too. */
import type { Drive } from '../../circuit/circuit';
import type { Cell } from '../library';
import type { Stage } from './stage';

export interface CellDrive extends Drive {
  readonly fastest?: Stage['fastest'];
  readonly slowest?: Stage['slowest'];
  readonly cell: Cell;
}

export function cellDrive({ drive, fastest, slowest }: Stage, gate: Drive['gate'], cell: Cell): CellDrive {
  const { resistance, holdingResistance, fastRamp, slowRamp } = drive;
  return { resistance, holdingResistance, fastRamp, slowRamp, gate, cell, fastest, slowest };
}

export function isCellDrive(drive: Drive): drive is CellDrive {
  return 'cell' in drive;
}
