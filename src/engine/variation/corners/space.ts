/** The box of cross-sections that a process may turn out. */
import type { Drawing } from '../../circuit/drawing/drawing';
import { extractDrawing } from '../../circuit/drawing/extract';
import { technologyOf, type CrossSection } from '../../circuit/drawing/technology';

export const DIMENSIONS = ['width', 'thickness', 'height'] as const;
type Dimension = (typeof DIMENSIONS)[number];

/** Departures from nominal, as shares of it. Every wire's width changes by a share of the technology's minimum. */
export type Corner = Readonly<Record<Dimension, number>>;

/** Each dimension runs from minus this share to plus it. */
export type Ranges = Corner;

export const NOMINAL: Corner = { width: 0, thickness: 0, height: 0 };

/** The paper's. */
export const DEFAULT_RANGES: Ranges = { width: 0.3, thickness: 0.3, height: 0.3 };

/** No corner takes more than this share of any width, spacing, thickness or height. */
const MOST = 0.8;

export function sectionAt(drawing: Drawing, { width, thickness, height }: Corner): CrossSection {
  const { section, minWidthUm } = technologyOf(drawing.technology);
  return {
    ...section,
    widthBiasUm: width * minWidthUm,
    thicknessUm: section.thicknessUm * (1 + thickness),
    heightUm: section.heightUm * (1 + height),
  };
}

/** The wanted ranges, cut back so that no wire vanishes or touches its neighbour. */
export function possibleRanges(drawing: Drawing, wanted: Ranges): Ranges {
  const { minWidthUm } = technologyOf(drawing.technology);
  const { runs, regions } = extractDrawing(drawing);
  const narrowest = Math.min(minWidthUm, ...runs.map((run) => run.widthUm), ...regions.map((each) => each.spacingUm));
  const within = (range: number, most: number): number => Math.min(most, Math.max(0, range));
  return {
    width: within(wanted.width, MOST * (narrowest / minWidthUm)),
    thickness: within(wanted.thickness, MOST),
    height: within(wanted.height, MOST),
  };
}
