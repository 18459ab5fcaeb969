export const RECEIVER_TERMS: Readonly<Record<string, string>> = {
  'equivalent waveform':
    'A clean edge, with one arrival time and one slew, that is meant to make a gate switch when the real, noisy edge does.',
  gain: 'How far a gate’s output moves for a small move of its input. It is high while the gate switches, and near zero before and after.',
};
