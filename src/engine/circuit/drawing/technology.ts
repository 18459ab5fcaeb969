/**
 * Metal layers, and what a micrometre of wire on one is worth. The capacitances are the fits for parallel lines over
 * a plane in eq. 4 of Gandikota, Blaauw and Sylvester's paper on interconnect corners under crosstalk.
 */
import { InputError } from '../problems';

/** What varies between process corners. */
export interface CrossSection {
  readonly thicknessUm: number;
  /** Of the dielectric between the wire and the plane below. */
  readonly heightUm: number;
  /** Added to every drawn width, and so taken from every spacing. */
  readonly widthBiasUm: number;
  readonly permittivity: number;
  readonly resistivityMicroOhmCm: number;
}

export interface Technology {
  readonly id: string;
  readonly label: string;
  readonly supplyVolts: number;
  readonly minWidthUm: number;
  readonly minSpacingUm: number;
  readonly section: CrossSection;
}

function metal(thicknessUm: number, heightUm: number, permittivity: number, resistivity: number): CrossSection {
  return { thicknessUm, heightUm, widthBiasUm: 0, permittivity, resistivityMicroOhmCm: resistivity };
}

/** Typical of each node's lower metal. None is a foundry's sign-off data. */
export const TECHNOLOGIES: readonly Technology[] = [
  {
    id: 'sky130',
    label: 'SkyWater 130 nm, metal 1',
    supplyVolts: 1.8,
    minWidthUm: 0.14,
    minSpacingUm: 0.14,
    section: metal(0.36, 0.43, 4.2, 4.5),
  },
  {
    id: 'ptm130',
    label: 'Generic 130 nm',
    supplyVolts: 1.3,
    minWidthUm: 0.2,
    minSpacingUm: 0.2,
    section: metal(0.45, 0.45, 3.2, 2.2),
  },
  {
    id: 'ptm65',
    label: 'Generic 65 nm',
    supplyVolts: 1.1,
    minWidthUm: 0.14,
    minSpacingUm: 0.14,
    section: metal(0.35, 0.2, 2.9, 2.2),
  },
  {
    id: 'ptm45',
    label: 'Generic 45 nm',
    supplyVolts: 1,
    minWidthUm: 0.07,
    minSpacingUm: 0.07,
    section: metal(0.14, 0.13, 2.6, 3),
  },
];

export function technologyOf(id: string): Technology {
  const technology = TECHNOLOGIES.find((candidate) => candidate.id === id);
  if (technology) return technology;
  throw new InputError(`Unknown technology "${id}". Choose one of ${TECHNOLOGIES.map((t) => t.id).join(', ')}.`);
}

export function pitchUm({ minWidthUm, minSpacingUm }: Technology): number {
  return minWidthUm + minSpacingUm;
}

const VACUUM_FF_PER_UM = 8.854e-3;
const KOHM_UM_PER_MICRO_OHM_CM = 1e-5;

/** In kΩ. */
export function resistancePerUm(section: CrossSection, width: number): number {
  return (section.resistivityMicroOhmCm * KOHM_UM_PER_MICRO_OHM_CM) / (width * section.thicknessUm);
}

/** The parallel-plate part of the capacitance to ground, in fF. */
export function platePerUm(section: CrossSection, width: number): number {
  return (section.permittivity * VACUUM_FF_PER_UM * width) / section.heightUm;
}

/** One side's half of the fringe capacitance to ground, in fF. The spacing is infinite on an open side. */
export function fringePerUm({ thicknessUm: t, heightUm: h, permittivity }: CrossSection, spacing: number): number {
  const sidewall = 1.171 * (1 + (1.51 * h) / spacing) ** -0.7642 * (t / (t + 4.532 * h)) ** 0.1204;
  const underside = 2.217 * (1 + (0.702 * h) / spacing) ** -3.193;
  return (permittivity * VACUUM_FF_PER_UM * (sidewall + underside)) / 2;
}

/** To the neighbour on one side, in fF. */
export function couplingPerUm(section: CrossSection, w: number, s: number): number {
  const { thicknessUm: t, heightUm: h, permittivity } = section;
  const lowerFringe = 1.158 * (w / (w + 1.874 * s)) ** 0.1612 * (h / (h + 0.9801 * s)) ** 1.179;
  const sidewall = 1.144 * (t / s) * (h / (h + 2.059 * s)) ** 0.0944;
  const upperFringe = 0.7428 * (w / (w + 1.592 * s)) ** 1.144;
  return permittivity * VACUUM_FF_PER_UM * (lowerFringe + sidewall + upperFringe);
}
