import type { Method } from '../method';
import { aggressorRamp, onePolePulse, type PulseModel } from '../pulse';
import { alignedPulses, GLITCH } from './question';

const lumpedPulses: PulseModel = (victim, setup) => {
  const resistance = setup.resistances[0] + victim.wireResistance;
  return (k) =>
    onePolePulse(resistance * victim.aggressors[k].coupling, resistance * victim.capacitance, aggressorRamp(setup, k));
};

export const lumped: Method = {
  id: 'lumped',
  title: 'Lumped RC',
  question: GLITCH,
  card: {
    idea: 'The victim is one capacitor behind one resistor, which drains the charge while the aggressor’s ramp brings it.',
    formula: String.raw`V = \sum_i \frac{R_v C_{c,i}}{T_i}\left(1 - e^{-T_i / R_v C_t}\right)`,
    assumptions:
      'All capacitance sits at the receiver, behind the driver and the wire. Each aggressor follows its source’s ramp, however it is loaded.',
    source: { paper: 'chen-true-noise', where: 'eqs. 1 and 2' },
    claim: 'A simple worst case for pruning; no error is given.',
  },
  answer: (subject) => alignedPulses(subject, lumpedPulses),
};
