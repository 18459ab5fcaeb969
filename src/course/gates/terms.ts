export const GATE_TERMS: Readonly<Record<string, string>> = {
  'driver model':
    'What stands for a gate in the calculation: a ramp behind a resistor, or a current source that follows its transistors.',
  saturation:
    'The state of a transistor with much voltage across it. Its current then hardly depends on that voltage, so it does not push back against noise.',
  'equivalent waveform':
    'A clean edge, with one arrival time and one steepness, that is meant to make a gate switch when the real, noisy edge does.',
  gain: 'How far a gate’s output moves for a small move of its input. It is high while the gate switches, and near zero before and after.',
};
