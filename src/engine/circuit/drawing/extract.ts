/** Resistance and capacitance from geometry, stretch by stretch. Cheap enough to run on every pointer move. */
import type { Drawing, DrawnWire } from './drawing';
import { type Facing, facingsOf, type Run, runsOf, spacingUm } from './runs';
import {
  couplingPerUm,
  type CrossSection,
  fringePerUm,
  pitchUm,
  platePerUm,
  resistancePerUm,
  technologyOf,
} from './technology';

export interface CouplingRegion extends Facing {
  /** Between two nets, within one net, or from a net to a shield. */
  readonly kind: 'coupling' | 'self' | 'shield';
  readonly spacingUm: number;
  /** With any override applied. */
  readonly capacitanceFf: number;
  /** What the geometry gives. */
  readonly geometricFf: number;
  /** What each of the two runs gains to ground here. Negative where a neighbour only takes its fringe field. */
  readonly groundFfPerUm: number;
}

/** What the geometry gives, whatever the overrides say. */
interface WireTotals {
  readonly resistanceOhm: number;
  readonly groundFf: number;
  readonly ohmPerUm: number;
  /** With no neighbour on either side. */
  readonly openFfPerUm: number;
}

interface CoupledPair {
  /** Indices into the drawing's wires, the lesser first. */
  readonly wires: readonly [number, number];
  readonly geometricFf: number;
  readonly overrideFf?: number;
}

export interface Parasitics {
  readonly runs: readonly Run[];
  readonly regions: readonly CouplingRegion[];
  /** One for each of the drawing's wires. */
  readonly totals: readonly WireTotals[];
  /** Every two nets that face each other or have an override. */
  readonly pairs: readonly CoupledPair[];
}

/** The drawing must have passed `checkDrawing`. Pass a cross-section to extract at a process corner. */
export function extractDrawing(
  drawing: Drawing,
  section: CrossSection = technologyOf(drawing.technology).section,
): Parasitics {
  const runs = runsOf(drawing);
  const geometric = facingsOf(runs)
    .filter(({ upper, lower }) => !drawing.wires[upper.wire].shield || !drawing.wires[lower.wire].shield)
    .map((facing) => regionOf(facing, drawing, section));
  const pairs = pairsOf(drawing, geometric);
  const regions = geometric.map((region) => {
    const pair = pairs.get(pairKey(region.upper.wire, region.lower.wire));
    if (pair?.overrideFf === undefined) return region;
    return { ...region, capacitanceFf: (region.geometricFf / pair.geometricFf) * pair.overrideFf };
  });
  return { runs, regions, totals: totalsOf(drawing, regions, section), pairs: [...pairs.values()] };
}

function regionOf({ upper, lower, leftUm, rightUm }: Facing, drawing: Drawing, section: CrossSection): CouplingRegion {
  const spacing = spacingUm(upper, lower, pitchUm(technologyOf(drawing.technology))) - section.widthBiasUm;
  const perUm = couplingPerUm(section, (upper.widthUm + lower.widthUm) / 2 + section.widthBiasUm, spacing);
  const shielded = drawing.wires[upper.wire].shield || drawing.wires[lower.wire].shield;
  const geometricFf = perUm * (rightUm - leftUm);
  return {
    upper,
    lower,
    leftUm,
    rightUm,
    kind: shielded ? 'shield' : upper.wire === lower.wire ? 'self' : 'coupling',
    spacingUm: spacing,
    capacitanceFf: geometricFf,
    geometricFf,
    groundFfPerUm: fringePerUm(section, spacing) - fringePerUm(section, Infinity) + (shielded ? perUm : 0),
  };
}

function pairKey(a: number, b: number): number {
  return Math.min(a, b) * 0x8000 + Math.max(a, b);
}

function pairsOf(drawing: Drawing, regions: readonly CouplingRegion[]): Map<number, CoupledPair> {
  const pairs = new Map<number, CoupledPair>();
  const add = (a: number, b: number, capacitance: number, overrideFf?: number): void => {
    const geometricFf = (pairs.get(pairKey(a, b))?.geometricFf ?? 0) + capacitance;
    pairs.set(pairKey(a, b), { wires: [Math.min(a, b), Math.max(a, b)], geometricFf, overrideFf });
  };
  for (const { kind, upper, lower, geometricFf } of regions) {
    if (kind === 'coupling') add(upper.wire, lower.wire, geometricFf);
  }
  for (const { wires, capacitanceFf } of drawing.couplingOverrides) {
    // An override lies dormant while either of its wires is a shield.
    const [a, b] = wires.map((name) => drawing.wires.findIndex((wire) => wire.name === name && !wire.shield));
    if (a >= 0 && b >= 0) add(a, b, 0, capacitanceFf);
  }
  return pairs;
}

function lengthUm({ fromUm, toUm, branches }: DrawnWire): number {
  return branches.reduce((sum, branch) => sum + Math.abs(branch.toUm - branch.atUm), Math.abs(toUm - fromUm));
}

function totalsOf(drawing: Drawing, regions: readonly CouplingRegion[], section: CrossSection): WireTotals[] {
  const technology = technologyOf(drawing.technology);
  const fromNeighbours = drawing.wires.map(() => 0);
  for (const { upper, lower, leftUm, rightUm, groundFfPerUm } of regions) {
    fromNeighbours[upper.wire] += groundFfPerUm * (rightUm - leftUm);
    fromNeighbours[lower.wire] += groundFfPerUm * (rightUm - leftUm);
  }
  return drawing.wires.map((wire, index) => {
    const width = (wire.widthUm ?? technology.minWidthUm) + section.widthBiasUm;
    const ohmPerUm = 1000 * resistancePerUm(section, width);
    const openFfPerUm = platePerUm(section, width) + 2 * fringePerUm(section, Infinity);
    const tracksCrossed = wire.branches.reduce((sum, branch) => sum + Math.abs(branch.track - wire.track), 0);
    return {
      resistanceOhm: ohmPerUm * (lengthUm(wire) + tracksCrossed * pitchUm(technology)),
      groundFf: openFfPerUm * lengthUm(wire) + fromNeighbours[index],
      ohmPerUm,
      openFfPerUm,
    };
  });
}
