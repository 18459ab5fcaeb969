import { DEFAULT_RANGES, type Ranges } from '../../../engine/variation/corners/space';
import type { View } from '../../../formats/scenario/scenario';

/** The choices `corners.width`, `corners.thickness` and `corners.height` are in percent. */
export function rangesOf({ choices }: View): Ranges {
  const share = (key: keyof Ranges): number => {
    const percent = choices[`corners.${key}`];
    return typeof percent === 'number' ? percent / 100 : DEFAULT_RANGES[key];
  };
  return { width: share('width'), thickness: share('thickness'), height: share('height') };
}
