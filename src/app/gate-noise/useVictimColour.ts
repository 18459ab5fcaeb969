import { useResults } from '../store/results';
import { netColour } from '../ui/colours';

export function useVictimColour(): string {
  return netColour(useResults(({ exploration }) => exploration?.victim?.colour ?? -1));
}
