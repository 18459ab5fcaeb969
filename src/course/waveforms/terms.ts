export const WAVEFORM_TERMS: Readonly<Record<string, string>> = {
  crosstalk: 'What one wire’s switching does to another, through the capacitance between them.',
  noise: 'The voltage that its neighbours add to a wire, beyond what its own driver would give it.',
  aggressor: 'A wire whose switching disturbs a neighbour. Any wire can be both an aggressor and a victim.',
  victim: 'The wire being watched, which its neighbours disturb.',
  'coupling capacitance':
    'The capacitance $C_c$ between two wires. It grows with the length that they share and falls with the gap between them.',
  glitch: 'A brief pulse on a wire that should be still. A large one can be read as a change of logic value.',
  driver:
    'The gate that sets a wire’s voltage, modelled as a ramp behind a resistance. A lower resistance is a stronger driver.',
  receiver: 'The gate input at the far end of a wire, where delay and noise are measured.',
  ramp: 'The time that a driver’s source takes to go from one logic level to the other.',
  delay: 'The time from the driver’s source passing half the supply to the receiver passing it.',
  slowdown: 'The delay that aggressors add by switching against the victim.',
  speedup: 'The delay that aggressors take away by switching the same way as the victim.',
  superposition:
    'In a linear circuit, effects add: the noisy waveform is the quiet one plus one pulse for each aggressor.',
  'switch factor':
    'The number $k$ in a shortcut that replaces a coupling capacitor $C_c$ by $k\\,C_c$ to ground. Also called the Miller factor.',
  skew: 'When the aggressor’s source switches, minus when the victim’s does. It is negative if the aggressor goes first.',
  alignment: 'The timing of each aggressor’s transition against the victim’s. The worst one changes the delay most.',
  'delay change curve': 'The change in the victim’s delay, plotted against the skew of one aggressor.',
  window: 'The span from the earliest to the latest time at which a signal can switch.',
};
