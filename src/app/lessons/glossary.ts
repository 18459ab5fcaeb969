import { DESIGN_TERMS } from '../../course/design/terms';
import { ESTIMATE_TERMS } from '../../course/estimates/terms';
import { FIXPOINT_TERMS } from '../../course/fixpoints/terms';
import { GATE_TERMS } from '../../course/gates/terms';
import { LOGIC_TERMS } from '../../course/logic/terms';
import { VARIATION_TERMS } from '../../course/variation/terms';
import { WAVEFORM_TERMS } from '../../course/waveforms/terms';
import { WINDOW_TERMS } from '../../course/windows/terms';

/** Each term, as `[[term]]` names it, with its meaning in the lessons' markup. */
export const GLOSSARY: Readonly<Record<string, string>> = {
  ...WAVEFORM_TERMS,
  ...FIXPOINT_TERMS,
  ...WINDOW_TERMS,
  ...DESIGN_TERMS,
  ...ESTIMATE_TERMS,
  ...VARIATION_TERMS,
  ...GATE_TERMS,
  ...LOGIC_TERMS,
};
