import { PALETTE_SIZE } from '../../../engine/circuit/drawing/palette';

/** A CSS colour that follows the theme. A negative index is the neutral colour of lumped or minor nets. */
export function netColour(index: number): string {
  return index < 0 ? 'var(--net-other)' : `var(--net-${index % PALETTE_SIZE})`;
}
