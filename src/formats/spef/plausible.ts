/** A wrong unit in the header scales every wire alike, so it shows in the typical net. */
import type { Wire } from '../../engine/circuit/circuit';
import type { Notice } from '../../engine/circuit/problems';

/** The median net of any chip lies far inside these, in fF and in kΩ. A unit is a thousandfold off or more. */
const CAPACITANCES = [0.01, 1000];
const RESISTANCES = [2e-4, 10];

export class UnitCheck {
  private readonly capacitances: number[] = [];
  private readonly resistances: number[] = [];

  add({ groundCaps, resistors, couplings }: Wire): void {
    let capacitance = 0;
    let resistance = 0;
    for (let k = 0; k < groundCaps.length; k++) capacitance += groundCaps[k];
    for (let k = 0; k < couplings.length; k++) capacitance += couplings[k].capacitance;
    for (let k = 0; k < resistors.length; k++) resistance += resistors[k].resistance;
    if (capacitance > 0) this.capacitances.push(capacitance);
    if (resistance > 0) this.resistances.push(resistance);
  }

  notices(file: string): Notice[] {
    const checks = [
      ['*C_UNIT', 'fF', 1, CAPACITANCES, this.capacitances],
      ['*R_UNIT', 'Ω', 1000, RESISTANCES, this.resistances],
    ] as const;
    return checks.flatMap(([keyword, unit, scale, [least, most], totals]) => {
      const stated = Float64Array.from(totals).sort();
      const median = stated[stated.length >> 1];
      if (!(median < least || median > most)) return [];
      return {
        file,
        message: `The typical net has ${Number((scale * median).toPrecision(2))} ${unit}, which is implausible. Check ${keyword}.`,
      };
    });
  }
}
