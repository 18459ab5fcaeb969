export const DRIVER_TERMS: Readonly<Record<string, string>> = {
  'driver model':
    'What stands for a gate in the calculation: a ramp behind a resistor, or a current source that follows its transistors.',
  saturation:
    'The state of a transistor with much voltage across it. Its current then hardly depends on that voltage, so it does not push back against noise.',
};
